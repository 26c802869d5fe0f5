# What a free desktop and a shell need in order to know the programs.
function(estiva_share file folder)
    install(FILES ${file} DESTINATION ${CMAKE_INSTALL_DATADIR}/${folder} COMPONENT programs ${ARGN})
endfunction()

estiva_share(estiva.desktop applications)
estiva_share(estiva-mime.xml mime/packages RENAME estiva.xml)
estiva_share(org.estiva.Estiva.metainfo.xml metainfo)
estiva_share(${PROJECT_SOURCE_DIR}/resources/icons/estiva.svg icons/hicolor/scalable/apps)
estiva_share(estiva-cli.bash bash-completion/completions RENAME estiva-cli)
estiva_share(estiva.bash bash-completion/completions RENAME estiva)

install(CODE "
    set(program \"$<TARGET_FILE:estiva-cli>\")
    set(version ${PROJECT_VERSION})
    set(scratch \"${CMAKE_CURRENT_BINARY_DIR}\")
    set(folder \"${CMAKE_INSTALL_MANDIR}/man1\")
    include(\"${CMAKE_CURRENT_SOURCE_DIR}/manuals.cmake\")" COMPONENT programs)

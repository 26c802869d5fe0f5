# Two install components: "programs", which is what the .deb holds, and "library".
include(GNUInstallDirs)

add_subdirectory(library)
if(NOT ESTIVA_APPS)
    return()
endif()

install(TARGETS estiva estiva-cli
    RUNTIME COMPONENT programs
    BUNDLE DESTINATION . COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/samples
    DESTINATION ${CMAKE_INSTALL_DATADIR}/estiva COMPONENT programs)
if(UNIX AND NOT APPLE)
    add_subdirectory(linux)
    include(debian/package.cmake)
endif()

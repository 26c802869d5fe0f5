# cpack -G DEB. The changelog's first entry names the maintainer, and must be for this version.
set(changelog ${CMAKE_CURRENT_LIST_DIR}/changelog)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${changelog})
file(READ ${changelog} entries)
if(NOT entries MATCHES "^estiva \\(${PROJECT_VERSION}\\)")
    message(FATAL_ERROR "${changelog} has no entry for version ${PROJECT_VERSION}")
endif()
string(REGEX MATCH "\n -- ([^>]+>)" signature "${entries}")
set(CPACK_PACKAGE_CONTACT "${CMAKE_MATCH_1}")

execute_process(COMMAND gzip -9n INPUT_FILE ${changelog} OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/estiva)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${documents} COMPONENT programs)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents} RENAME copyright COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents}/manual COMPONENT programs)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME estiva)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "3D load planner for containers, trucks, pallets and cartons")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Estiva turns a cargo list into a load that a crew can follow, under rules for
stacking, support, doors, stops and payload. The plan is shown in 3D, can be
adjusted by hand, and is exported as a PDF load plan, pictures or tables.

This package holds the window, estiva, and the command line, estiva-cli.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

# dpkg-shlibdeps finds the linked libraries. These hold what is loaded later: Qt's platform plugins, its
# SVG icon plugin, Qt3D's renderers, an OpenGL driver, and fonts for Latin and Chinese names.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6svg6, libqt63drender6, libgl1-mesa-dri, libglx-mesa0, fonts-dejavu-core, fonts-wqy-microhei | fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hicolor-icon-theme, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland")
include(CPack)

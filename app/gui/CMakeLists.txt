add_executable(estiva WIN32 MACOSX_BUNDLE main.cpp)
set_target_properties(estiva PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME Estiva
    MACOSX_BUNDLE_GUI_IDENTIFIER org.estiva.Estiva
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION} MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
target_link_libraries(estiva PRIVATE estiva_window)
target_compile_definitions(estiva PRIVATE ESTIVA_VERSION="${PROJECT_VERSION}")

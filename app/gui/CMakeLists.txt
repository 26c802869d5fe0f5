add_executable(estiva WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(estiva PRIVATE estiva_window)
target_compile_definitions(estiva PRIVATE ESTIVA_VERSION="${PROJECT_VERSION}")

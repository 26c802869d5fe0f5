add_executable(bench_window main.cpp)
target_link_libraries(bench_window PRIVATE estiva_window)
set_target_properties(bench_window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)

add_executable(bench_import main.cpp)
set_target_properties(bench_import PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_link_libraries(bench_import PRIVATE estiva_io)

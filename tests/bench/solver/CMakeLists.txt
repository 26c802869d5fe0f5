add_executable(bench_solver solver_bench.cpp)
set_target_properties(bench_solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
target_link_libraries(bench_solver PRIVATE estiva_solve)

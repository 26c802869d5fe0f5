estiva_tests(packaging LINK Qt6::Core)
target_compile_definitions(test_packaging PRIVATE
    ESTIVA_CMAKE="${CMAKE_COMMAND}" ESTIVA_BUILD_DIR="${PROJECT_BINARY_DIR}"
    ESTIVA_COMPILER="${CMAKE_CXX_COMPILER}" ESTIVA_GENERATOR="${CMAKE_GENERATOR}"
    ESTIVA_CXX_FLAGS="$<$<BOOL:${ESTIVA_SANITIZE}>:-fsanitize=${ESTIVA_SANITIZE}>")
add_dependencies(test_packaging estiva estiva-cli)

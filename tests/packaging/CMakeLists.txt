estiva_tests(packaging LINK Qt6::Core)
if(ESTIVA_SANITIZE)
    set(flags -fsanitize=${ESTIVA_SANITIZE})
endif()
target_compile_definitions(test_packaging PRIVATE
    ESTIVA_CMAKE="${CMAKE_COMMAND}" ESTIVA_BUILD_DIR="${PROJECT_BINARY_DIR}"
    ESTIVA_COMPILER="${CMAKE_CXX_COMPILER}" ESTIVA_GENERATOR="${CMAKE_GENERATOR}"
    ESTIVA_CXX_FLAGS="${flags}")
add_dependencies(test_packaging estiva estiva-cli)

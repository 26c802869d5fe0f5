find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# estiva_tests(NAME [GUI | WINDOW] LINK targets...)
# Builds the current folder into the program test_NAME, and makes a CTest test of each ESTIVA_TEST class.
# GUI tests paint without a display; WINDOW tests get an X server of their own.
function(estiva_tests name)
    cmake_parse_arguments(ARG "GUI;WINDOW" "" "LINK" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    set(target test_${name})
    add_executable(${target} ${sources} ${PROJECT_SOURCE_DIR}/tests/support/main/main.cpp)
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
    target_link_libraries(${target} PRIVATE estiva_testing Qt6::Test ${ARG_LINK})
    target_compile_definitions(${target} PRIVATE
        $<$<BOOL:${ARG_GUI}>:ESTIVA_GUI_TEST> $<$<BOOL:${ARG_WINDOW}>:ESTIVA_WINDOW_TEST>)
    # Test bodies are long and run once: optimising them only slows the build.
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    estiva_use_qt(${target})

    set(launcher "")
    if(ARG_WINDOW AND LINUX)
        set(launcher ${PROJECT_SOURCE_DIR}/tests/support/with-display)
    endif()
    foreach(source IN LISTS sources)
        file(STRINGS ${source} lines REGEX "^ESTIVA_TEST\\(")
        foreach(line IN LISTS lines)
            string(REGEX REPLACE "^ESTIVA_TEST\\(([A-Za-z0-9]+)\\).*" "\\1" class ${line})
            add_test(NAME ${name}.${class} COMMAND ${launcher} $<TARGET_FILE:${target}> ${class})
            set_tests_properties(${name}.${class} PROPERTIES TIMEOUT 600
                ENVIRONMENT "ESTIVA_SOURCE_DIR=${PROJECT_SOURCE_DIR}")
            if(ARG_WINDOW)
                set_tests_properties(${name}.${class} PROPERTIES RESOURCE_LOCK display)
            endif()
            if(ARG_WINDOW AND ESTIVA_SANITIZE)
                # Qt3D, Mesa and D-Bus leak a little of their own. A leak fails a test if our code allocated it.
                set_property(TEST ${name}.${class} APPEND PROPERTY ENVIRONMENT LSAN_OPTIONS=exitcode=0)
                set_tests_properties(${name}.${class} PROPERTIES FAIL_REGULAR_EXPRESSION
                    "#[0-9]+ 0x[0-9a-f]+ in [^\n]*estiva::;ERROR: AddressSanitizer;runtime error:")
            endif()
        endforeach()
    endforeach()
endfunction()

add_subdirectory(support)
file(GLOB suites CONFIGURE_DEPENDS engine/*/CMakeLists.txt)
if(ESTIVA_APPS)
    file(GLOB more CONFIGURE_DEPENDS
        ui/*/CMakeLists.txt app/CMakeLists.txt bench/*/CMakeLists.txt packaging/CMakeLists.txt)
    list(APPEND suites ${more})
endif()
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
add_subdirectory(fuzz)

# Language level, warnings, sanitizers, and the tools that keep builds quick when they are there.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(ESTIVA_CCACHE ccache)
if(ESTIVA_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT MSVC)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime CCACHE_DEPEND=1
        ${ESTIVA_CCACHE})
endif()

if(WIN32)
    add_compile_definitions(NOMINMAX)
endif()
# A unity build can have more sections than Windows' ordinary object files hold.
if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
endif()
if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${ESTIVA_WERROR}>:/WX>)
    return()
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
    $<$<BOOL:${ESTIVA_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports these falsely inside std::optional and std::string.
    add_compile_options(-Wshadow=local -Wno-maybe-uninitialized -Wno-restrict)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
string(REPLACE "-g" "-g1" CMAKE_CXX_FLAGS_DEBUG "${CMAKE_CXX_FLAGS_DEBUG}")

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    include(CheckSourceCompiles)
    check_source_compiles(CXX "#include <thread>\nint main() { return sizeof(std::jthread) == 0; }" ESTIVA_HAVE_JTHREAD)
    if(NOT ESTIVA_HAVE_JTHREAD)
        message(FATAL_ERROR "Estiva needs std::jthread, which libc++ has from version 20 and Xcode 26.")
    endif()
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold ESTIVA_HAVE_MOLD)
if(ESTIVA_HAVE_MOLD AND NOT ESTIVA_SANITIZE)
    add_link_options(-fuse-ld=mold)
endif()

if(ESTIVA_SANITIZE)
    add_compile_options(-fsanitize=${ESTIVA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS ESTIVA_SANITIZED)
    add_link_options(-fsanitize=${ESTIVA_SANITIZE})
endif()

cmake_minimum_required(VERSION 3.25)
project(Estiva VERSION 1.0.0 DESCRIPTION "3D load planner" LANGUAGES CXX)

option(ESTIVA_APPS "Build the window and the command line, not only the engine" ON)
option(ESTIVA_TESTS "Build the tests and benchmarks" ON)
option(ESTIVA_WERROR "Treat compiler warnings as errors" OFF)
set(ESTIVA_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

include(cmake/toolchain.cmake)
include(cmake/targets.cmake)

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
if(ESTIVA_APPS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS
        Gui Widgets Concurrent Svg PrintSupport OpenGL 3DCore 3DRender)
endif()

add_subdirectory(engine)
if(ESTIVA_APPS)
    estiva_folders(resources ui app)
endif()
if(ESTIVA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
add_subdirectory(packaging)

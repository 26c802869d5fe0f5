# A project of its own, built against an installed Estiva:
#   cmake -S examples -B /tmp/examples -DCMAKE_PREFIX_PATH=PREFIX && cmake --build /tmp/examples
cmake_minimum_required(VERSION 3.25)
project(EstivaExamples LANGUAGES CXX)

find_package(Estiva 1.0 REQUIRED)
add_executable(pack_pallet pack_pallet.cpp)
target_link_libraries(pack_pallet PRIVATE Estiva::engine)

find_package(Estiva 1.0 REQUIRED COMPONENTS io)
add_executable(pack_list pack_list.cpp)
target_link_libraries(pack_list PRIVATE Estiva::engine Estiva::io)

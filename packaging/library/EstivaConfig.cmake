# Estiva::engine packs and checks, and needs no Qt. The component io adds Estiva::io, which reads and
# writes files.
include(CMakeFindDependencyMacro)

find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/estiva-engine.cmake)

foreach(Estiva_component IN LISTS Estiva_FIND_COMPONENTS)
    if(Estiva_component STREQUAL "io")
        find_dependency(Qt6 6.4 COMPONENTS Core)
        find_dependency(ICU COMPONENTS uc)
        include(${CMAKE_CURRENT_LIST_DIR}/estiva-io.cmake)
        set(Estiva_io_FOUND TRUE)
    elseif(Estiva_FIND_REQUIRED_${Estiva_component})
        set(Estiva_FOUND FALSE)
        set(Estiva_NOT_FOUND_MESSAGE "Estiva has no component ${Estiva_component}; its only one is io.")
    endif()
endforeach()

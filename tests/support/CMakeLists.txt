add_library(estiva_testing STATIC builders.cpp registry.cpp)
target_link_libraries(estiva_testing PUBLIC estiva_model Qt6::Core)

# The checker must not share the solvers' geometry or rules, so it links the model alone.
estiva_library(check PUBLIC estiva_model PRIVATE $<BUILD_INTERFACE:Boost::headers>)

estiva_library(model)

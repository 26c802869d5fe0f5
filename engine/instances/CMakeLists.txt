estiva_library(instances PUBLIC estiva_model)

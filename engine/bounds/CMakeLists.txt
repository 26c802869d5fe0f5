estiva_library(bounds PUBLIC estiva_rules)

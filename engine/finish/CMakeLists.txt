estiva_library(finish PUBLIC estiva_rules)

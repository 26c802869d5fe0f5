estiva_library(heuristics PUBLIC estiva_rules)

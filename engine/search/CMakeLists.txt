estiva_library(search PUBLIC estiva_rules PRIVATE estiva_bounds estiva_heuristics estiva_finish Threads::Threads)

estiva_library(rules PUBLIC estiva_geometry)

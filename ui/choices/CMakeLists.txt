estiva_library(choices QT PUBLIC estiva_panels)

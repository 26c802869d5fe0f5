estiva_library(report QT PUBLIC estiva_stage estiva_heuristics estiva_io Qt6::Gui PRIVATE estiva_picture Qt6::Svg)

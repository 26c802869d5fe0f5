estiva_library(document QT PUBLIC estiva_model estiva_check estiva_io Qt6::Gui)

estiva_library(picture PUBLIC estiva_stage Qt6::Gui)

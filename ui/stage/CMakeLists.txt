estiva_library(stage QT PUBLIC estiva_model Qt6::Gui PRIVATE estiva_check estiva_io Boost::headers)

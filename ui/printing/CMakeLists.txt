estiva_library(printing QT PUBLIC estiva_workbench estiva_report PRIVATE estiva_scene Qt6::PrintSupport)

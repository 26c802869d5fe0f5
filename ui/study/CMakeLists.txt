estiva_library(study QT PUBLIC estiva_workbench PRIVATE estiva_instances)

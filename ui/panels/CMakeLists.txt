estiva_library(panels QT PUBLIC estiva_workbench PRIVATE estiva_editing)

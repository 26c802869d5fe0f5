estiva_library(editor QT PUBLIC estiva_workbench estiva_editing PRIVATE estiva_io)

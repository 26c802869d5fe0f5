estiva_library(importer QT PUBLIC estiva_io Qt6::Widgets PRIVATE estiva_workbench Qt6::Concurrent)

estiva_library(importer QT PUBLIC estiva_io Qt6::Widgets PRIVATE Qt6::Concurrent)

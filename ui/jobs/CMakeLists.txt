estiva_library(jobs QT PUBLIC estiva_document estiva_solve)

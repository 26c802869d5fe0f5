estiva_library(geometry PUBLIC estiva_model)

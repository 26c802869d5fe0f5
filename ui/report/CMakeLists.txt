estiva_library(report QT PUBLIC estiva_scene estiva_heuristics estiva_io Qt6::Gui PRIVATE estiva_picture Qt6::Svg)
qt_add_resources(estiva_report phone_page PREFIX /report FILES phone/page.css phone/page.js)

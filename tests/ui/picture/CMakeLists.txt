estiva_tests(picture GUI LINK estiva_picture Qt6::Svg)

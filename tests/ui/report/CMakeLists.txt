estiva_tests(report GUI LINK estiva_report Qt6::Svg)

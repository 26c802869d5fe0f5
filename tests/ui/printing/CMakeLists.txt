estiva_tests(printing WINDOW LINK estiva_printing estiva_scene estiva_solve Qt6::PrintSupport)

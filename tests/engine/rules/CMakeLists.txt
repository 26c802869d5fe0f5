estiva_tests(rules LINK estiva_finish estiva_check)

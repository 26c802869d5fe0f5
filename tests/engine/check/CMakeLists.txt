estiva_tests(check LINK estiva_check)

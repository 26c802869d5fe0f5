estiva_tests(editing LINK estiva_editing estiva_solve)

estiva_tests(io LINK estiva_io estiva_check estiva_solve)

estiva_tests(window WINDOW LINK estiva_window estiva_chain estiva_choices)

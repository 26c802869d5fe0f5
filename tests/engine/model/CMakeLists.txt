estiva_tests(model LINK estiva_model)

estiva_tests(importer WINDOW LINK estiva_importer)

estiva_tests(editor WINDOW LINK estiva_editor)

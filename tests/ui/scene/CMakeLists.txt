estiva_tests(scene WINDOW LINK estiva_scene estiva_geometry)

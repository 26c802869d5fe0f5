estiva_tests(app GUI LINK estiva_cli Qt6::Gui)
target_compile_definitions(test_app PRIVATE ESTIVA_CLI="$<TARGET_FILE:estiva-cli>")
add_dependencies(test_app estiva-cli)

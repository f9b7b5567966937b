mshell_test_program(app_tests emulator)
target_sources(app_tests PRIVATE workspace.cpp)
target_compile_definitions(app_tests PRIVATE MSHELL_PROGRAM="$<TARGET_FILE:mshell>")
add_dependencies(app_tests mshell)
mshell_tests(app_tests
    command_line_test.cpp
    debug_adapter_test.cpp
    drives_test.cpp
    library_reference_test.cpp
    scenario_test.cpp
    shell_terminal_test.cpp
    shell_test.cpp
)
add_subdirectory(export)

find_package(Qt6 REQUIRED COMPONENTS Network)
mshell_test_program(app_tests emulator Qt6::Network)
target_sources(app_tests PRIVATE workspace.cpp)
target_compile_definitions(app_tests PRIVATE MSHELL_PROGRAM="$<TARGET_FILE:mshell>" MSHELL_BUILD_DIR="${PROJECT_BINARY_DIR}"
    MSHELL_CMAKE="${CMAKE_COMMAND}" MSHELL_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(app_tests mshell)
mshell_tests(app_tests
    basic_test.cpp
    command_line_test.cpp
    debug_adapter_test.cpp
    drives_test.cpp
    interrupted_writes_test.cpp
    install_test.cpp
    library_reference_test.cpp
    m3_runs_test.cpp
    manual_test.cpp
    phone_speed_test.cpp
    scenario_test.cpp
    shell_terminal_test.cpp
    shell_test.cpp
    stored_formats_test.cpp
    translation_test.cpp
)
add_subdirectory(export)

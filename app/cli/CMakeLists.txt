add_executable(mshell
    check_command.cpp
    command_line.cpp
    dap/channel.cpp
    dap/debug_adapter.cpp
    dap/debuggee.cpp
    dap/dialect.cpp
    dap/inspection_requests.cpp
    dap/questioner.cpp
    debug_command.cpp
    dialog_prompt.cpp
    export_command.cpp
    fmt_command.cpp
    line_editor.cpp
    main.cpp
    phone_command.cpp
    run_command.cpp
    shell_command.cpp
    shell_terminal.cpp
    standard_streams.cpp
    stop_signals.cpp
    terminal_input.cpp
    terminal_run.cpp
    test_command.cpp
)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)
target_link_libraries(mshell PRIVATE PkgConfig::libedit emulator exporter)
target_precompile_headers(mshell PRIVATE <QCommandLineParser> "${PROJECT_SOURCE_DIR}/emulator/phone/phone.h")
add_dependencies(mshell network_plugin sound_plugin)
install(TARGETS mshell RUNTIME DESTINATION bin)

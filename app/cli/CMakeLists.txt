add_executable(mshell
    check_command.cpp
    command_line.cpp
    dialog_prompt.cpp
    export_command.cpp
    fmt_command.cpp
    main.cpp
    phone_command.cpp
    run_command.cpp
    standard_streams.cpp
    stop_signals.cpp
    terminal_input.cpp
    test_command.cpp
)
target_link_libraries(mshell PRIVATE emulator exporter)
target_precompile_headers(mshell PRIVATE <QCommandLineParser> "${PROJECT_SOURCE_DIR}/emulator/phone/phone.h")
add_dependencies(mshell sound_plugin)

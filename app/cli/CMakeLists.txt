add_executable(mshell
    check_command.cpp
    command_line.cpp
    main.cpp
    run_command.cpp
    standard_streams.cpp
    stop_signals.cpp
)
target_link_libraries(mshell PRIVATE emulator)
target_precompile_headers(mshell PRIVATE <QCommandLineParser> "${PROJECT_SOURCE_DIR}/emulator/phone/phone.h")
add_dependencies(mshell sound_plugin)

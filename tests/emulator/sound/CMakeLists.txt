mshell_tests(emulator_tests
    sound_device_test.cpp
    sound_session_test.cpp
)
add_dependencies(emulator_tests sound_plugin)

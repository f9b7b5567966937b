mshell_tests(emulator_tests
    recorder_test.cpp
)

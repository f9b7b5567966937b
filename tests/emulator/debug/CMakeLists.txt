mshell_tests(emulator_tests
    debugger_test.cpp
)

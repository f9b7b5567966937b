mshell_tests(emulator_tests
    clock_test.cpp
)

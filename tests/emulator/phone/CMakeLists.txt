mshell_tests(emulator_tests
    clock_test.cpp
    outside_events_test.cpp
)

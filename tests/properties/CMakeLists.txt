mshell_test_program(property_tests fuzz_targets Qt6::Widgets)
mshell_tests(property_tests
    basic_arguments_test.cpp
    readers_test.cpp
    round_trip_test.cpp
    wrong_arguments_test.cpp
)

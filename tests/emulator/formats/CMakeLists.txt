mshell_tests(emulator_tests
    contact_formats_test.cpp
    message_formats_test.cpp
    place_formats_test.cpp
    transfer_test.cpp
)

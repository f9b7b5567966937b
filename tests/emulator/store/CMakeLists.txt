mshell_tests(emulator_tests
    cell_store_test.cpp
    contact_store_test.cpp
    database_test.cpp
    message_store_test.cpp
    track_test.cpp
)

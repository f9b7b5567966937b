target_link_libraries(emulator_tests PRIVATE phone_widget)
mshell_tests(emulator_tests
    phone_widget_test.cpp
)

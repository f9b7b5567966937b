mshell_test_program(interpreter_tests interpreter)
target_sources(interpreter_tests PRIVATE basic_sandbox.cpp sandbox.cpp)
mshell_tests(interpreter_tests
    array_test.cpp
    assist_test.cpp
    basic_assist_test.cpp
    basic_language_test.cpp
    basic_listing_test.cpp
    formatter_test.cpp
    limits_test.cpp
    number_text_test.cpp
    process_test.cpp
    saved_values_test.cpp
    scripts_test.cpp
    string_test.cpp
    text_encoding_test.cpp
    tracer_test.cpp
)

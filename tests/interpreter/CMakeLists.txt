mshell_test_program(interpreter_tests interpreter)
mshell_tests(interpreter_tests
    text_encoding_test.cpp
)

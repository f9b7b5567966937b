mshell_tests(emulator_tests
    canvas_test.cpp
    dialog_test.cpp
    image_file_test.cpp
    screen_test.cpp
    skin_test.cpp
)

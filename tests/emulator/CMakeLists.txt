mshell_test_program(emulator_tests emulator Qt6::Widgets)

add_subdirectory(debug)
add_subdirectory(formats)
add_subdirectory(phone)
add_subdirectory(sound)
add_subdirectory(store)
add_subdirectory(screen)
add_subdirectory(skin)

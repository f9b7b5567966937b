target_sources(emulator PRIVATE
    device_functions.cpp
    display.cpp
    form_functions.cpp
    graphics_functions.cpp
    key_functions.cpp
    keypad.cpp
    phone_modules.cpp
    shapes.cpp
    sprites.cpp
    teletype.cpp
)

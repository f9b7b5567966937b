target_sources(emulator PRIVATE
    basic_language.cpp
    channel_functions.cpp
    device_functions.cpp
    display.cpp
    file_functions.cpp
    form_functions.cpp
    graphics_functions.cpp
    key_functions.cpp
    keypad.cpp
    phone_modules.cpp
    shapes.cpp
    sprites.cpp
    teletype.cpp
    web_channel.cpp
    web_request.cpp
)

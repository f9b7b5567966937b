target_sources(emulator PRIVATE
    application.cpp
    clock.cpp
    identity.cpp
    messaging.cpp
    network.cpp
    phone.cpp
    phone_error.cpp
    phone_folder.cpp
    properties.cpp
    scheduler.cpp
    script.cpp
    script_language.cpp
    script_loader.cpp
    sms_control.cpp
    time_skip.cpp
)

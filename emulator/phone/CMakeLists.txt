target_sources(emulator PRIVATE
    clock.cpp
    drives.cpp
    phone.cpp
    phone_error.cpp
    phone_folder.cpp
    phone_path.cpp
    properties.cpp
    scheduler.cpp
    script.cpp
    script_loader.cpp
)

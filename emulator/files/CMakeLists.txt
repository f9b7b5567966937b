target_sources(emulator PRIVATE
    byte_stream.cpp
    drive_eraser.cpp
    drives.cpp
    file_attributes.cpp
    file_manager.cpp
    file_replacement.cpp
    file_stream.cpp
    file_system.cpp
    phone_path.cpp
    pipe.cpp
    text_stream.cpp
)

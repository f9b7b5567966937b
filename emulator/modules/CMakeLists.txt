target_sources(emulator PRIVATE
    library.cpp
)

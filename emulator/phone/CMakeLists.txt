target_sources(emulator PRIVATE
    clock.cpp
)

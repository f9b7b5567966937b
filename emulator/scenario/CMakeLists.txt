target_sources(emulator PRIVATE
    run.cpp
)

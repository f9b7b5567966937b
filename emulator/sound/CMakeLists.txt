find_package(PkgConfig REQUIRED)
pkg_check_modules(SoundLibraries REQUIRED IMPORTED_TARGET GLOBAL sndfile samplerate)

target_sources(emulator PRIVATE
    adpcm_blocks.cpp
    file_source.cpp
    recording.cpp
    resampler.cpp
    sound_file.cpp
    sound_reader.cpp
    sound_session.cpp
    sound_unit.cpp
    sound_unit.h
    sound_writer.cpp
    tone_source.cpp
)
target_link_libraries(emulator PRIVATE PkgConfig::SoundLibraries)

# Qt Multimedia is slow to load, so only this plugin links it. Programs look for it in ../lib/mshell.
add_library(sound_plugin MODULE plugin/qt_sound_device.cpp)
target_link_libraries(sound_plugin PRIVATE Qt6::Multimedia)
set_target_properties(sound_plugin PROPERTIES
    PREFIX "" OUTPUT_NAME sound LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/mshell)
install(TARGETS sound_plugin LIBRARY DESTINATION lib/mshell)

target_sources(emulator PRIVATE
    data_notes.cpp
    file_notes.cpp
    input_notes.cpp
    m_literal.cpp
    observer.cpp
    place_notes.cpp
    recorder.cpp
    transcript.cpp
    test_writer.cpp
)

target_sources(emulator PRIVATE
    audio_module.cpp
    binding.cpp
    console_stream.cpp
    contacts_module.cpp
    files_module.cpp
    graph_module.cpp
    gsm_module.cpp
    io_module.cpp
    library.cpp
    m_script_language.cpp
    proc_module.cpp
    sms_module.cpp
    system_module.cpp
    time_module.cpp
    ui_module.cpp
)

target_sources(emulator PRIVATE
    folder_copy.cpp
    junit.cpp
    run.cpp
    sent_log.cpp
    sim_device.cpp
    sim_module.cpp
    sim_screen.cpp
    test_case.cpp
    test_runner.cpp
)

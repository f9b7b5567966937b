target_sources(emulator PRIVATE
    junit.cpp
    run.cpp
    sim_module.cpp
    sim_screen.cpp
    test_runner.cpp
)

target_sources(emulator PRIVATE
    history.cpp
    m_shell.cpp
    shell.cpp
)

set(resources ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(emulator shell PREFIX /shell BASE ${resources} FILES ${resources}/autoexec.m)

target_sources(emulator PRIVATE
    console.cpp
    console_layout.cpp
    fonts.cpp
    input_event.cpp
    renderer.cpp
    screen.cpp
    skin.cpp
    text_editor.cpp
    view.cpp
    wrapped_text.cpp
)

# The built-in models are compiled in, so that the programs need no files beside them.
set(skins ${PROJECT_SOURCE_DIR}/skins)
file(GLOB skin_files CONFIGURE_DEPENDS ${skins}/*/skin.json ${skins}/*/*.svg)
qt_add_resources(emulator skins PREFIX /skins BASE ${skins} FILES ${skin_files})

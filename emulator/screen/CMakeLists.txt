target_sources(emulator PRIVATE
    canvas.cpp
    command_queue.cpp
    console.cpp
    console_layout.cpp
    dialogs/date_editor.cpp
    dialogs/dialog.cpp
    dialogs/field.cpp
    dialogs/form_dialog.cpp
    dialogs/gauge.cpp
    dialogs/list_dialog.cpp
    dialogs/note_dialog.cpp
    dialogs/query_dialog.cpp
    dialogs/text_editor.cpp
    fonts.cpp
    geometry.cpp
    icon.cpp
    image_file.cpp
    input_event.cpp
    input_router.cpp
    menu.cpp
    pane_layout.cpp
    pane_painter.cpp
    renderer.cpp
    screen.cpp
    script_list.cpp
    sheet.cpp
    sheet_layout.cpp
    skin.cpp
    svg_check.cpp
    theme_painter.cpp
    view.cpp
    wrapped_text.cpp
)

# By path, because imported targets would be known in this folder only.
find_package(GIF 5.1 REQUIRED)
find_package(ZLIB REQUIRED)
target_link_libraries(emulator PRIVATE ${GIF_LIBRARIES} ${ZLIB_LIBRARIES})
target_include_directories(emulator SYSTEM PRIVATE ${GIF_INCLUDE_DIRS} ${ZLIB_INCLUDE_DIRS})

# The built-in models are compiled in, so that the programs need no files beside them.
set(skins ${PROJECT_SOURCE_DIR}/skins)
file(GLOB skin_files CONFIGURE_DEPENDS ${skins}/*/skin.json ${skins}/*/*.svg)
qt_add_resources(emulator skins PREFIX /skins BASE ${skins} FILES ${skin_files})

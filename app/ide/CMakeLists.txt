find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 REQUIRED)

# A library, so that tests can drive the window.
add_library(ide STATIC
    editor/editor.cpp
    editor/editor_tabs.cpp
    editor/m_highlighter.cpp
    editor/text_file.cpp
    main_window.cpp
    panels/phone_dock.cpp
    panels/problems_dock.cpp
    run_controller.cpp
)
target_link_libraries(ide PUBLIC phone_widget ${QSCINTILLA_LIBRARY} PRIVATE Qt6::Svg)
target_precompile_headers(ide PRIVATE <QMainWindow> <QMessageBox> <Qsci/qsciscintilla.h> <functional> <variant>)

file(GLOB bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(ide bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})

add_executable(mshell-ide main.cpp)
target_link_libraries(mshell-ide PRIVATE ide)
add_dependencies(mshell-ide sound_plugin)

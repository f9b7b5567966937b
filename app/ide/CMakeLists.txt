find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 REQUIRED)

# A library, so that tests can drive the window. Each file of this folder and those below is part of it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(ide STATIC ${sources})
target_link_libraries(ide PUBLIC exporter phone_widget ${QSCINTILLA_LIBRARY} PRIVATE Qt6::Svg)
set(ide_headers
    <QAbstractTableModel> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDateTime> <QDir> <QDockWidget>
    <QElapsedTimer> <QFileDialog> <QFormLayout> <QGeoCoordinate> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit>
    <QMainWindow> <QMenu> <QMessageBox> <QPainter> <QPlainTextEdit> <QPushButton> <QRegularExpression> <QSettings>
    <QStyledItemDelegate> <QTemporaryDir> <QTimer> <QToolBar> <QTreeWidget> <Qsci/qsciscintilla.h>
    <chrono> <deque> <functional> <map> <set> <span> <unordered_map> <variant>
)
target_precompile_headers(ide PRIVATE ${ide_headers})

file(GLOB bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/examples/*
    ${PROJECT_SOURCE_DIR}/resources/phone/*)
qt_add_resources(ide bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(ide manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})

add_executable(mshell-ide main.cpp)
target_link_libraries(mshell-ide PRIVATE ide)
add_dependencies(mshell-ide network_plugin sound_plugin)
install(TARGETS mshell-ide RUNTIME DESTINATION bin)

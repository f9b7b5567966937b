add_library(exporter STATIC
    basic_usage.cpp
    checks.cpp
    data_files.cpp
    delivery.cpp
    destination.cpp
    exported_language.cpp
    gatherer.cpp
    known_values.cpp
    properties_merge.cpp
    removable_drives.cpp
    report.cpp
    script_usage.cpp
    source_encoding.cpp
)
target_link_libraries(exporter PUBLIC emulator translation)
target_precompile_headers(exporter PRIVATE
    <QCoreApplication> <QColor> <QDir> <QProcess> <QRegularExpression> <QTimer> <deque> <functional> <set> <variant>)

add_subdirectory(courier)
add_dependencies(exporter courier)

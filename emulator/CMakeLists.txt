set(CMAKE_AUTOMOC ON)

# The phone. It draws into images and needs no display.
add_library(emulator STATIC)
target_link_libraries(emulator PUBLIC interpreter Qt6::Core Qt6::Gui)
target_precompile_headers(emulator PRIVATE
    <QCoreApplication> <QDateTime> <QDir> <QGeoCoordinate> <QHash> <QImage> <QPainter> <QRegularExpression> <QTimer>
    <QVariant> <algorithm> <deque> <functional> <map> <memory> <optional> <span> <variant> <vector>)

add_subdirectory(basic)
add_subdirectory(connections)
add_subdirectory(debug)
add_subdirectory(files)
add_subdirectory(formats)
add_subdirectory(modules)
add_subdirectory(phone)
add_subdirectory(recorder)
add_subdirectory(scenario)
add_subdirectory(screen)
add_subdirectory(shell)
add_subdirectory(skin)
add_subdirectory(sound)
add_subdirectory(store)

# The phone in a window. It is apart from the emulator, so that the command line needs neither QtWidgets nor QtSvg.
add_library(phone_widget STATIC
    pc_keyboard.cpp
    phone_panel.cpp
    phone_widget.cpp
    skin_art.cpp
)
target_link_libraries(phone_widget PUBLIC emulator Qt6::Widgets PRIVATE Qt6::Svg)
target_precompile_headers(phone_widget PRIVATE <QPainter> <QTimer> <QWidget> <deque> <functional> <map> <variant>)

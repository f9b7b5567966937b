#include "emulator/screen/pane_layout.h"

#include "emulator/screen/skin.h"

namespace mshell {

PaneLayout::PaneLayout(const Skin& skin) {
    const int width = skin.screenSize.width();
    const QRect above(0, 0, width, skin.consoleRect.top());
    const QRect below(QPoint(0, skin.consoleRect.bottom() + 1), QPoint(width - 1, skin.screenSize.height() - 1));
    if (skin.family == Family::Series60) {
        status = above;
        softKeys = below;
    } else {
        title = above.adjusted(0, 0, 0, -above.height() * 5 / 11);
        menuBar = above.adjusted(0, title.height(), 0, 0);
        softKeys = below.adjusted(0, 0, 0, -below.height() * 3 / 7);
        status = below.adjusted(0, softKeys.height(), 0, 0);
    }
    leftSoftKey = softKeys.adjusted(0, 0, -width / 2, 0);
    rightSoftKey = softKeys.adjusted(leftSoftKey.width(), 0, 0, 0);
}

} // namespace mshell

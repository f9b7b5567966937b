#pragma once

#include <QRect>

namespace mshell {

struct Skin;

/// Where the bars above and below the console lie. Series 60 has the status above and the soft keys below. UIQ has a
/// title and a menu bar above, and buttons and the status below. A bar that a family lacks is empty.
struct PaneLayout {
    explicit PaneLayout(const Skin& skin);

    QRect status;
    QRect title;
    QRect menuBar;
    QRect softKeys;
    QRect leftSoftKey;
    QRect rightSoftKey;
};

} // namespace mshell

#pragma once

#include "emulator/screen/input_event.h"

#include <QColor>
#include <QRect>
#include <QStringList>

#include <stdexcept>
#include <vector>

namespace mshell {

/// Decides the look of the screen, and which of the manual's compatibility notes apply.
enum class Family : std::uint8_t { Series60, Uiq };

/// The colours of the screen. The renderer derives gradients and lines from them.
struct Theme {
    QColor pane;
    QColor paneText;
    QColor paper;
    QColor text;
    QColor highlight;
    QColor highlightText;
};

struct SkinKey {
    KeyId id;
    /// Where a click presses it, on the body.
    QRect area;
};

/// A skin that cannot be used. The message names the file and the fault.
class SkinError : public std::runtime_error {
public:
    explicit SkinError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// A phone model, as docs/skins.md describes it. In a loaded skin the console lies inside the screen, and the screen
/// and the keys inside the body. The body is measured in pixels of the screen.
struct Skin {
    /// Loads a built-in skin by name, or else the one in that folder. Reads no art and no fonts. Throws SkinError.
    static Skin load(const QString& nameOrFolder);
    /// The default comes first.
    static QStringList builtInNames();

    /// What load() was given.
    QString name;
    /// For people to choose it by.
    QString title;
    /// For `system.dev`.
    QString deviceName;
    Family family = Family::Series60;
    bool hasPen = false;

    QSize screenSize;
    QRect consoleRect;
    /// Of dialogs and menus, in pixels.
    int fontSize = 0;
    Theme theme;

    QString artFile;
    QSize bodySize;
    QPoint screenOrigin;
    std::vector<SkinKey> keys;
};

} // namespace mshell

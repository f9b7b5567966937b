#pragma once

#include "emulator/screen/input_event.h"

#include <QTimer>

#include <map>
#include <vector>

class QKeyEvent;

namespace mshell {

/// What a key of the PC means to the phone. Empty for shortcuts and other keys that are the window's business.
std::optional<KeyId> keyFromPc(const QKeyEvent& event);

/// Turns the window system's key events into one press, its repeats and one release for each time that a key is held.
class PcKeyboard : public QObject {
    Q_OBJECT

public:
    PcKeyboard();

    /// This and release() return whether the key is one for the phone.
    bool press(const QKeyEvent& event);
    bool release(const QKeyEvent& event);
    void releaseAll();
    std::vector<KeyId> heldKeys() const;

Q_SIGNALS:
    void key(mshell::KeyId id, mshell::KeyAction action);

private:
    /// X11 repeats a key as a release and a press with the same time. Qt marks the pair only if it happens to find both
    /// waiting, so a release is held back for a moment, to see whether such a press follows.
    struct DoubtfulRelease {
        quint32 physicalKey;
        quint64 timestamp;
    };

    void confirmRelease();

    /// By the physical key, since Shift may change what a key means between its press and its release.
    std::map<quint32, KeyId> held_;
    std::optional<DoubtfulRelease> doubtful_;
    QTimer doubtTimer_;
};

} // namespace mshell

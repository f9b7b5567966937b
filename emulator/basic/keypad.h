#pragma once

#include "emulator/phone/clock.h"
#include "emulator/screen/input_event.h"

#include <QObject>

#include <vector>

namespace mshell {
class Script;
}

namespace mshell::basic {

/// Tells a program which key is down: of several, the one pressed last. A keystroke that is over before the program has
/// been told of it lasts a little longer, as one by a finger would, so that a scenario's or a quick player's counts.
class Keypad : public QObject {
public:
    static constexpr std::chrono::milliseconds shortestStroke{100};

    /// From now on the script gets the keys.
    explicit Keypad(Script& script);

    std::optional<KeyId> key() const;
    /// Grows with every press and release.
    int changeCount() const { return changeCount_; }

    /// The program has been told that key() is down.
    void noteReported();
    /// Counts a look at the keys, and returns true if the program does nothing but look, and should wait a moment.
    bool noteLook();
    /// The program has waited, so its next looks belong to another turn of its loop.
    void noteRest();

private:
    struct Stroke {
        KeyId id;
        Uptime start;
        bool isReported = false;
    };

    void follow();

    Script& script_;
    std::vector<KeyId> held_;
    /// The last key pressed, until the end of the turn in which it was reported.
    std::optional<Stroke> stroke_;
    int changeCount_ = 0;
    int looks_ = 0;
};

} // namespace mshell::basic

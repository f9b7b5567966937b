#pragma once

#include "emulator/screen/input_event.h"

#include <deque>
#include <vector>

namespace mshell {

struct PenCommand {
    QPoint position;
    /// 1 while the pen touches the screen, otherwise 0.
    int buttons = 0;

    bool operator==(const PenCommand&) const = default;
};

/// What `ui.cmd` returns: a key code or a signed scan code, an item of the menu, or a pen event.
using Command = std::variant<int, QString, PenCommand>;

/// Under `Held` no key is queued: the script looks at which are down.
enum class KeyMode : std::uint8_t { Ignored, Strokes, PressAndRelease, Held };
enum class PenMode : std::uint8_t { Ignored, Relative, Absolute };

/// The input that a script has asked for and not yet read. It reports a release only after the matching press.
class CommandQueue {
public:
    /// A script that never reads loses its oldest commands beyond this many.
    static constexpr std::size_t capacity = 1024;

    KeyMode keyMode() const { return keyMode_; }
    /// Also drops the keys that are queued or held.
    void setKeyMode(KeyMode mode);
    PenMode penMode() const { return penMode_; }
    void setPenMode(PenMode mode);

    bool isEmpty() const { return commands_.empty(); }
    std::optional<Command> take();
    /// The keys that are down, in the order in which they were pressed. Empty while keys are ignored.
    const std::vector<KeyId>& heldKeys() const { return heldKeys_; }

    void addKey(const KeyEvent& event);
    /// Relative positions count from `origin`.
    void addPointer(const PointerEvent& event, QPoint origin);
    void addMenuItem(const QString& item) { add(item); }

private:
    void add(Command command);

    std::deque<Command> commands_;
    KeyMode keyMode_ = KeyMode::Ignored;
    PenMode penMode_ = PenMode::Ignored;
    std::vector<KeyId> heldKeys_;
    bool isPenDown_ = false;
};

} // namespace mshell

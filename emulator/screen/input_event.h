#pragma once

#include <QPoint>
#include <QString>

#include <cstdint>
#include <optional>
#include <variant>

// What a person can do to the phone's face, as plain data that can be queued, recorded and replayed.
namespace mshell {

enum class Key : std::uint8_t {
    // The phone's keys. The PC's arrows and Backspace arrive as these too.
    Left,
    Right,
    Up,
    Down,
    Go,
    LeftSoft,
    RightSoft,
    Clear,
    Apps,
    Call,
    HangUp,
    /// A digit, `*` or `#` of the keypad, which spells text by multi-tap.
    Keypad,
    // The keys that only a PC has.
    Character,
    Enter,
    Escape,
    Delete,
    Tab,
    Backtab,
    Home,
    End,
    PageUp,
    PageDown,
};

/// One key of the phone or of the PC.
struct KeyId {
    Key key = Key::Go;
    /// What a `Keypad` or `Character` key bears.
    char32_t character = 0;

    bool operator==(const KeyId&) const = default;
};

/// A held key gives one `Press`, any number of `Repeat`s and one `Release`.
enum class KeyAction : std::uint8_t { Press, Repeat, Release };

struct KeyEvent {
    KeyId id;
    KeyAction action = KeyAction::Press;
};

/// Text that arrives in one piece: pasted, or composed by an input method.
struct TextEvent {
    QString text;
};

enum class PointerAction : std::uint8_t { Press, Move, Release };

/// The pen or the mouse, in pixels of the screen.
struct PointerEvent {
    QPoint position;
    PointerAction action = PointerAction::Press;
};

struct WheelEvent {
    /// Positive towards the end of the text.
    int lines = 0;
};

using InputEvent = std::variant<KeyEvent, TextEvent, PointerEvent, WheelEvent>;

/// The key that scenarios and skins call `name`: `left`, `go`, `leftsoft`, `5`, `#`, or any character of the PC.
std::optional<KeyId> keyNamed(const QString& name);
/// The reverse of keyNamed().
QString keyName(KeyId id);
/// The names of the phone's own keys, for messages.
QString phoneKeyNames();
bool isPhoneKey(KeyId id);
/// The phone's key that a PC key stands for: Go for Enter, the keypad's 5 for a 5. Other keys stay as they are.
KeyId phoneKeyFor(KeyId id);
/// Of a key of the keypad or of the PC.
std::optional<int> digitOn(KeyId id);

/// Symbian's code for a whole keystroke, or 0 for a key that scripts never see.
int keyCode(KeyId id);
/// Symbian's code for a press or a release, or 0 for a key that scripts never see.
int scanCode(KeyId id);

} // namespace mshell

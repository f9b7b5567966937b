#pragma once

#include "emulator/phone/clock.h"
#include "emulator/screen/input_event.h"

namespace mshell {

/// A text with a cursor, edited by multi-tap on the keypad or by the PC's keys. Typing adds only what suits its kind,
/// and the cursor never stands inside a character.
class TextEditor {
public:
    /// An `Address`, of e-mail or of the web, is a line with no blanks.
    enum class Kind : std::uint8_t { Line, MultiLine, Number, Integer, PhoneNumber, Address };

    /// Typing and pasting stop here, or at a lower limit. A script may supply a longer text.
    static constexpr int maxLength = 4096;

    explicit TextEditor(Kind kind = Kind::Line, QString text = {}, int limit = maxLength);

    Kind kind() const { return kind_; }
    int limit() const { return limit_; }
    const QString& text() const { return text_; }
    void setText(QString text);
    int cursor() const { return cursor_; }
    void setCursor(int position);

    /// Makes the next edit replace the whole text. Moving the cursor ends that.
    void selectAll() { isAllSelected_ = !text_.isEmpty(); }
    bool isAllSelected() const { return isAllSelected_; }

    /// What the keypad writes at present: `abc`, `ABC` or `123`.
    QString modeName() const;
    /// Whether `text` holds only characters that could be typed here.
    bool accepts(const QString& text) const { return filtered(text) == text; }

    /// Returns whether the key meant something here.
    bool press(KeyId id, Uptime now);
    void insert(const QString& text);

private:
    enum class Mode : std::uint8_t { Lower, Upper, Digits };

    /// The keypad key whose next press, if it comes soon, replaces the character before the cursor.
    struct Tap {
        char32_t key;
        int count;
        Uptime time;
    };

    void tap(char32_t key, Uptime now);
    QString charactersOn(char32_t key) const;
    QString filtered(QString text) const;
    int neighbour(int direction) const;
    void erase(int direction);
    bool moveByLine(int direction);
    int lineStart(int position) const;
    int lineEnd(int position) const;

    Kind kind_;
    int limit_;
    Mode mode_ = Mode::Lower;
    QString text_;
    int cursor_ = 0;
    bool isAllSelected_ = false;
    std::optional<Tap> lastTap_;
};

} // namespace mshell

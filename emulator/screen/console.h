#pragma once

#include "emulator/screen/dialogs/text_editor.h"
#include "emulator/screen/fonts.h"

#include <QColor>

#include <deque>
#include <functional>

namespace mshell {

/// What all consoles of a phone share: the properties `mfont`, `fgcolor`, `bgcolor` and `outsize`.
struct ConsoleStyle {
    FontSpec font;
    QColor foreground = Qt::black;
    QColor background = Qt::white;
    /// How many characters a console keeps. 0 is as many as `Console::maxCharacters`.
    int outSize = 10'000;
};

/// A script's output, and the line that is being typed after it. It holds plain text of bounded length and knows
/// nothing of fonts, so writing costs no more than appending to a string.
class Console {
public:
    static constexpr int maxCharacters = 1'000'000;

    Console(const ConsoleStyle& style, std::function<void()> onChange);

    void write(QStringView text);
    void clear();
    /// The output with the lines that were entered, but without the one being typed.
    const QString& text() const { return text_; }

    /// While a script reads, the console shows a cursor and takes the keys.
    void setReading(bool isReading);
    bool isReading() const { return isReading_; }
    /// Until the reading ends, it is offered each key first, with Up and Down, which then do not scroll.
    void setAssistant(std::function<bool(KeyId, TextEditor&)> takesKey) { assistant_ = std::move(takesKey); }
    bool hasAssistant() const { return static_cast<bool>(assistant_); }
    /// Enters a whole line as if it had been typed. It waits for takeLine(), also if no script reads yet.
    void enterLine(const QString& line);
    bool hasLine() const { return !lines_.empty(); }
    /// Those that were entered and not taken yet.
    const std::deque<QString>& lines() const { return lines_; }
    /// The oldest line that was entered, without its line end.
    std::optional<QString> takeLine();

    const TextEditor& editor() const { return editor_; }
    /// Edits the line being typed, which Go and Enter finish. Returns whether the key meant something here.
    bool press(KeyId id, Uptime now);
    /// Each line end in `text` finishes a line.
    void paste(const QString& text);

    /// How many wrapped lines the user has scrolled back from the end.
    int scrollBack() const { return scrollBack_; }
    void setScrollBack(int lines) { scrollBack_ = lines; }

private:
    void finishLine();

    const ConsoleStyle& style_;
    std::function<void()> onChange_;
    std::function<bool(KeyId, TextEditor&)> assistant_;
    QString text_;
    TextEditor editor_;
    std::deque<QString> lines_;
    bool isReading_ = false;
    int scrollBack_ = 0;
};

} // namespace mshell

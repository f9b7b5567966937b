#include "emulator/screen/console.h"

#include <QStringList>

#include <algorithm>

namespace mshell {
namespace {

/// A full console drops this much more than it must, so that most writes drop nothing.
constexpr int truncationChunk = 500;

} // namespace

Console::Console(const ConsoleStyle& style, std::function<void()> onChange)
    : style_(style), onChange_(std::move(onChange)) {}

void Console::write(QStringView text) {
    const qsizetype limit = style_.outSize > 0 ? std::min(style_.outSize, maxCharacters) : maxCharacters;
    if (text_.size() + text.size() <= limit) {
        text_ += text;
    } else {
        const qsizetype kept = limit - std::min<qsizetype>(truncationChunk, limit / 4);
        text_ += text.right(kept);
        const qsizetype cut = text_.size() - kept;
        text_.remove(0, text_[cut].isLowSurrogate() ? cut + 1 : cut);
    }
    scrollBack_ = 0;
    onChange_();
}

void Console::clear() {
    text_.clear();
    scrollBack_ = 0;
    onChange_();
}

void Console::setReading(bool isReading) {
    if (isReading != isReading_) {
        isReading_ = isReading;
        // What stands at a shell's prompt goes with that, also if the line has come from elsewhere.
        if (std::exchange(assistant_, nullptr)) {
            editor_.setText({});
        }
        onChange_();
    }
}

void Console::enterLine(const QString& line) {
    lines_.push_back(line);
    write(QString(line + '\n'));
}

std::optional<QString> Console::takeLine() {
    if (lines_.empty()) {
        return std::nullopt;
    }
    QString line = std::move(lines_.front());
    lines_.pop_front();
    return line;
}

bool Console::press(KeyId id, Uptime now) {
    if (phoneKeyFor(id).key == Key::Go) {
        finishLine();
    } else if (!(assistant_ && assistant_(id, editor_)) && !editor_.press(id, now)) {
        return false;
    }
    scrollBack_ = 0;
    return true;
}

void Console::paste(const QString& text) {
    QStringList pieces = QString(text).replace("\r\n", "\n").replace('\r', '\n').split('\n');
    const QString unfinished = pieces.takeLast();
    for (const QString& piece : pieces) {
        editor_.insert(piece);
        finishLine();
    }
    editor_.insert(unfinished);
    scrollBack_ = 0;
}

void Console::finishLine() {
    enterLine(editor_.text());
    editor_.setText({});
}

} // namespace mshell

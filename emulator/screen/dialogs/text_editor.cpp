#include "emulator/screen/dialogs/text_editor.h"

#include <QTextBoundaryFinder>

#include <algorithm>
#include <array>

namespace mshell {
namespace {

constexpr std::chrono::seconds multiTapPause{1};
constexpr std::array<QStringView, 10> digitKeys{u" 0\n", u".,?!1@'-_:;/", u"abc2",  u"def3", u"ghi4",
                                                u"jkl5", u"mno6",         u"pqrs7", u"tuv8", u"wxyz9"};
constexpr QStringView starKey = u"*+=()\"#<>[]%&\\";

/// What a kind of text takes beside digits, and what its keys `*` and `#` write.
struct DigitsAnd {
    TextEditor::Kind kind;
    QStringView characters;
    QStringView star;
    QStringView hash;
};

constexpr std::array<DigitsAnd, 3> numericKinds{{
    {TextEditor::Kind::Number, u"-+,.Ee", u"-+E", u"."},
    {TextEditor::Kind::Integer, u"-", u"-", u"-"},
    {TextEditor::Kind::PhoneNumber, u"+*#pw", u"*+pw", u"#"},
}};

/// Null for the kinds that take letters.
const DigitsAnd* numeric(TextEditor::Kind kind) {
    const auto* found = std::ranges::find(numericKinds, kind, &DigitsAnd::kind);
    return found == numericKinds.end() ? nullptr : found;
}

} // namespace

TextEditor::TextEditor(Kind kind, QString text, int limit) : kind_(kind), limit_(std::min(limit, maxLength)) {
    setText(std::move(text));
}

void TextEditor::setText(QString text) {
    text_ = std::move(text);
    setCursor(static_cast<int>(text_.size()));
}

void TextEditor::setCursor(int position) {
    cursor_ = std::clamp(position, 0, static_cast<int>(text_.size()));
    isAllSelected_ = false;
    lastTap_.reset();
}

QString TextEditor::modeName() const {
    if (numeric(kind_) || mode_ == Mode::Digits) {
        return "123";
    }
    return mode_ == Mode::Upper ? "ABC" : "abc";
}

bool TextEditor::press(KeyId id, Uptime now) {
    switch (id.key) {
    case Key::Keypad:
        tap(id.character, now);
        return true;
    case Key::Character:
        insert(keyName(id));
        return true;
    case Key::Clear:
    case Key::Delete:
        erase(id.key == Key::Clear ? -1 : 1);
        return true;
    case Key::Left:
    case Key::Right:
        setCursor(neighbour(id.key == Key::Left ? -1 : 1));
        return true;
    case Key::Home:
    case Key::End:
        setCursor(id.key == Key::Home ? lineStart(cursor_) : lineEnd(cursor_));
        return true;
    case Key::Up:
    case Key::Down:
        lastTap_.reset();
        return moveByLine(id.key == Key::Up ? -1 : 1);
    default:
        return false;
    }
}

void TextEditor::insert(const QString& text) {
    QString addition = filtered(text);
    if (isAllSelected_ && !addition.isEmpty()) {
        setText({});
    }
    addition.truncate(limit_ - text_.size());
    if (!addition.isEmpty() && addition.back().isHighSurrogate()) {
        addition.chop(1);
    }
    if (!addition.isEmpty()) {
        text_.insert(cursor_, addition);
        setCursor(cursor_ + static_cast<int>(addition.size()));
    }
}

void TextEditor::tap(char32_t key, Uptime now) {
    if (key == U'#' && !numeric(kind_)) {
        mode_ = mode_ == Mode::Lower ? Mode::Upper : mode_ == Mode::Upper ? Mode::Digits : Mode::Lower;
        lastTap_.reset();
        return;
    }
    const QString characters = charactersOn(key);
    int count = 0;
    if (lastTap_ && lastTap_->key == key && now - lastTap_->time < multiTapPause && characters.size() > 1) {
        count = lastTap_->count + 1;
        text_.remove(--cursor_, 1);
    }
    if (text_.size() < limit_ || isAllSelected_) {
        insert(characters[count % characters.size()]);
        lastTap_ = Tap{key, count, now};
    }
}

QString TextEditor::charactersOn(char32_t key) const {
    const DigitsAnd* digits = numeric(kind_);
    if (key < U'0' || key > U'9') {
        return (!digits ? starKey : key == U'#' ? digits->hash : digits->star).toString();
    }
    if (digits || mode_ == Mode::Digits) {
        return QChar(key);
    }
    QString characters = digitKeys.at(key - U'0').toString();
    if (kind_ != Kind::MultiLine) {
        characters.remove('\n');
    }
    return filtered(mode_ == Mode::Upper ? characters.toUpper() : characters);
}

QString TextEditor::filtered(QString text) const {
    text.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ');
    if (kind_ != Kind::MultiLine) {
        text.replace('\n', ' ');
    }
    text.removeIf([this, digits = numeric(kind_)](QChar character) {
        if (digits) {
            return (character < '0' || character > '9') && !digits->characters.contains(character);
        }
        return (character.category() == QChar::Other_Control && character != '\n') ||
               (kind_ == Kind::Address && character.isSpace());
    });
    return text;
}

int TextEditor::neighbour(int direction) const {
    QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, text_);
    finder.setPosition(cursor_);
    const qsizetype position = direction < 0 ? finder.toPreviousBoundary() : finder.toNextBoundary();
    return position < 0 ? cursor_ : static_cast<int>(position);
}

void TextEditor::erase(int direction) {
    if (isAllSelected_) {
        setText({});
        return;
    }
    const int other = neighbour(direction);
    text_.remove(std::min(other, cursor_), std::abs(other - cursor_));
    setCursor(std::min(other, cursor_));
}

bool TextEditor::moveByLine(int direction) {
    const int start = lineStart(cursor_);
    const int target = direction < 0 ? start - 1 : lineEnd(cursor_) + 1;
    if (target < 0 || target > text_.size()) {
        return false;
    }
    setCursor(std::min(lineStart(target) + cursor_ - start, lineEnd(target)));
    if (cursor_ < text_.size() && text_[cursor_].isLowSurrogate()) {
        setCursor(cursor_ - 1);
    }
    return true;
}

int TextEditor::lineStart(int position) const {
    return static_cast<int>(QStringView(text_).first(position).lastIndexOf('\n')) + 1;
}

int TextEditor::lineEnd(int position) const {
    const qsizetype end = text_.indexOf('\n', position);
    return static_cast<int>(end < 0 ? text_.size() : end);
}

} // namespace mshell

#include "app/cli/line_editor.h"

#include <QRegularExpression>
#include <QSocketNotifier>
#include <QStandardPaths>

#include <histedit.h>
#include <langinfo.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <clocale>
#include <cstdio>
#include <cwchar>

namespace mshell {
namespace {

void draw(const QString& text) {
    std::fputs(text.toUtf8().constData(), stderr);
}

int terminalColumns() {
    constexpr int usualColumns = 80;
    winsize size{};
    return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usualColumns;
}

int widthOf(const QString& text) {
    int width = 0;
    for (const wchar_t character : text.toStdWString()) {
        width += std::max(0, ::wcwidth(character));
    }
    return width;
}

QString inColumns(const QStringList& words) {
    int width = 0;
    for (const QString& word : words) {
        width = std::max(width, widthOf(word) + 2);
    }
    const qsizetype perRow = std::max(1, terminalColumns() / width);
    QString text;
    for (qsizetype index = 0; index < words.size(); ++index) {
        const bool endsRow = (index + 1) % perRow == 0 || index + 1 == words.size();
        text += words[index] + (endsRow ? QString("\n") : QString(width - widthOf(words[index]), u' '));
    }
    return text;
}

} // namespace

bool LineEditor::hasTerminal() {
    return ::isatty(STDIN_FILENO) != 0 && ::isatty(STDERR_FILENO) != 0;
}

LineEditor::LineEditor(Completer complete)
    : complete_(std::move(complete)),
      lines_(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mshell/shell_history") {
    // libedit writes by the locale, and all else that the program writes is UTF-8.
    if (std::string_view(::nl_langinfo(CODESET)) != "UTF-8") {
        std::setlocale(LC_CTYPE, "C.UTF-8");
    }
    editor_ = el_init("mshell", stdin, stderr, stderr);
    history_ = history_winit();
    if (editor_ == nullptr || history_ == nullptr) {
        throw std::runtime_error("cannot set up the terminal");
    }
    HistEventW event{};
    history_w(history_, &event, H_SETSIZE, static_cast<int>(History::mostLines));
    for (const QString& line : lines_.lines()) {
        remember(line);
    }
    el_wset(editor_, EL_CLIENTDATA, this);
    el_wset(editor_, EL_EDITOR, L"emacs");
    el_wset(editor_, EL_HIST, history_w, history_);
    el_wset(
        editor_, EL_PROMPT, +[](EditLine* editor) { return owning(editor).prompt_.data(); });
    el_wset(
        editor_, EL_GETCFN,
        +[](EditLine* editor, wchar_t* character) { return owning(editor).readCharacter(character); });
    el_wset(
        editor_, EL_ADDFN, L"complete", L"Complete a name or a path",
        +[](EditLine* editor, wint_t /*key*/) { return owning(editor).completeWord(); });
    for (const auto& [key, action] : {std::pair(L"^I", L"complete"),
                                      {L"^R", L"em-inc-search-prev"},
                                      {L"^W", L"ed-delete-prev-word"},
                                      {L"\\e[3~", L"ed-delete-next-char"},
                                      {L"\\e[1;5C", L"em-next-word"},
                                      {L"\\e[1;5D", L"ed-prev-word"}}) {
        el_wset(editor_, EL_BIND, key, action, nullptr);
    }
    el_source(editor_, nullptr);
}

LineEditor::~LineEditor() {
    el_end(editor_);
    history_wend(history_);
}

LineEditor& LineEditor::owning(EditLine* editor) {
    void* owner = nullptr;
    el_wget(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
}

void LineEditor::remember(const QString& line) {
    HistEventW event{};
    history_w(history_, &event, H_ENTER, line.toStdWString().c_str());
}

LineEditor::Result LineEditor::read(const QString& prompt, const QString& offered) {
    if (draft_.isEmpty()) {
        // It is pushed as keys, and a control character would act as one.
        draft_ = QString(offered).replace(QRegularExpression(R"([\x00-\x1f\x7f])"), " ");
    }
    prompt_ = prompt.toStdWString();
    if (!draft_.isEmpty()) {
        el_wpush(editor_, std::exchange(draft_, {}).toStdWString().c_str());
    }
    isReading_ = true;
    int length = 0;
    const wchar_t* typed = el_wgets(editor_, &length);
    isReading_ = isHidden_ = false;
    if (std::exchange(isWithdrawn_, false)) {
        return {Result::Kind::Withdrawn};
    }
    if (typed == nullptr) {
        draw("\n");
        return {Result::Kind::EndOfInput};
    }
    QString line = QString::fromWCharArray(typed, length);
    line.chop(line.endsWith(u'\n') ? 1 : 0);
    if (lines_.add(line)) {
        remember(line);
    }
    return {Result::Kind::Line, line};
}

bool LineEditor::awaitKey() {
    bool isReady = false;
    QSocketNotifier notifier(STDIN_FILENO, QSocketNotifier::Read);
    QObject::connect(&notifier, &QSocketNotifier::activated, &notifier, [&] {
        isReady = true;
        waiting_.quit();
    });
    if (!isWithdrawn_) {
        waiting_.exec();
    }
    return isReady && !isWithdrawn_;
}

/// A byte at a time, so that what is typed ahead stays for whoever reads next. Returns 0 at the end of the input.
int LineEditor::readCharacter(wchar_t* character) {
    QString decoded;
    for (char byte = 0; decoded.isEmpty(); decoded = decoder_(QByteArrayView(&byte, 1))) {
        if (!awaitKey() || ::read(STDIN_FILENO, &byte, 1) != 1) {
            *character = 0;
            return 0;
        }
    }
    show();
    *character = decoded.toStdWString().back();
    return 1;
}

QString LineEditor::text(bool onlyBeforeCursor) const {
    const LineInfoW* line = el_wline(editor_);
    return QString::fromWCharArray(line->buffer, (onlyBeforeCursor ? line->cursor : line->lastchar) - line->buffer);
}

unsigned char LineEditor::completeWord() {
    const QString before = text(true);
    // At the start of a line a tab is indentation, as in a pasted block.
    const Shell::Completion completion =
        before.trimmed().isEmpty() ? Shell::Completion{before + "  "} : complete_(before);
    if (completion.line != before) {
        el_wdeletestr(editor_, static_cast<int>(before.toStdWString().size()));
        el_winsertstr(editor_, completion.line.toStdWString().c_str());
        return CC_REFRESH;
    }
    if (completion.candidates.isEmpty()) {
        return CC_REFRESH_BEEP;
    }
    hide();
    draw(QString::fromStdWString(prompt_) + text(false) + u'\n' + inColumns(completion.candidates));
    show();
    return CC_NORM;
}

void LineEditor::withdraw(bool keepsDraft) {
    if (!isReading()) {
        return;
    }
    hide();
    if (keepsDraft) {
        draft_ = text(false);
    } else {
        draw(QString::fromStdWString(prompt_) + text(false) + "^C\n");
    }
    isWithdrawn_ = true;
    waiting_.quit();
}

void LineEditor::hide() {
    if (isReading() && !std::exchange(isHidden_, true)) {
        const int rowsAbove = widthOf(QString::fromStdWString(prompt_) + text(true)) / terminalColumns();
        draw("\r" + QString("\x1b[A").repeated(rowsAbove) + "\x1b[J");
    }
}

void LineEditor::show() {
    if (isReading() && std::exchange(isHidden_, false)) {
        el_wset(editor_, EL_REFRESH);
    }
}

void LineEditor::noteResize() {
    hide();
    el_resize(editor_);
    show();
}

void LineEditor::noteResume() {
    if (isReading()) {
        el_wset(editor_, EL_PREP_TERM, 0);
        el_wset(editor_, EL_PREP_TERM, 1);
        el_wset(editor_, EL_REFRESH);
    }
}

} // namespace mshell

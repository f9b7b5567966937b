#pragma once

#include "emulator/shell/shell.h"

#include <QEventLoop>
#include <QStringDecoder>

struct editline;
struct historyW;

namespace mshell {

/// Reads lines from the terminal through libedit, with its editing keys, history and completion. It draws on standard
/// error.
class LineEditor {
public:
    using Completer = std::function<Shell::Completion(const QString& beforeCursor)>;

    struct Result {
        enum class Kind { Line, EndOfInput, Withdrawn };

        Kind kind;
        QString line;
    };

    explicit LineEditor(Completer complete);
    ~LineEditor();
    Q_DISABLE_COPY_MOVE(LineEditor)

    static bool hasTerminal();

    /// libedit keeps control until it has a line, also through a search of the history, so the program's events are
    /// served from in here. Call it straight from the event loop. The line starts out as `offered`, unless one has been
    /// withdrawn and kept.
    Result read(const QString& prompt, const QString& offered);
    bool isReading() const { return isReading_ && !isWithdrawn_; }
    /// Makes `read` return. With `keepsDraft` the line leaves the screen, and is back at the next prompt.
    void withdraw(bool keepsDraft);

    /// Takes the line off the screen to make room for output, until `show`.
    void hide();
    void show();
    void noteResize();
    /// After the program has been suspended, the terminal must be set up again.
    void noteResume();

private:
    static LineEditor& owning(editline* editor);
    int readCharacter(wchar_t* character);
    bool awaitKey();
    unsigned char completeWord();
    QString text(bool onlyBeforeCursor) const;
    void remember(const QString& line);

    Completer complete_;
    History lines_;
    editline* editor_ = nullptr;
    historyW* history_ = nullptr;
    std::wstring prompt_;
    QString draft_;
    QEventLoop waiting_;
    QStringDecoder decoder_{QStringDecoder::Utf8};
    bool isReading_ = false;
    bool isWithdrawn_ = false;
    bool isHidden_ = false;
};

} // namespace mshell

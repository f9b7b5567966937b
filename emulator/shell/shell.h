#pragma once

#include "emulator/phone/script.h"
#include "emulator/shell/history.h"
#include "interpreter/vm/interactive_compiler.h"

#include <QObject>

namespace mshell {

class TextEditor;
struct KeyId;

/// An interactive shell, in any language. It is a script that takes its code from its console, a line at a time, and
/// outlives every error. The terminal and the IDE are further views of that console.
class Shell : public QObject, public Session {
    Q_OBJECT

public:
    /// No file can have this name.
    static constexpr QStringView scriptName = u"<shell>";

    /// What Tab does to a line.
    struct Completion {
        /// It takes the place of all before the cursor.
        QString line;
        /// If there are several.
        QStringList candidates;
        /// What stands before each of them.
        QString stem;
    };

    /// An error inside the file `commandsPath` is shown at the line that called into it.
    Shell(Script& script, std::unique_ptr<InteractiveCompiler> compiler, std::string commandsPath);

    /// Null if the script is no shell, or the phone has none.
    static Shell* of(const Script& script) { return dynamic_cast<Shell*>(script.session()); }
    static Shell* on(Phone& phone);

    Script& script() const { return script_; }
    /// Whether it waits for a line. If not, a statement runs.
    bool isPrompting() const;
    /// Whether the lines so far wait for more.
    bool isMidInput() const { return compiler_->isMidInput(); }
    QString prompt() const { return QString::fromStdString(compiler_->prompt()); }
    /// What the next line starts out as. It is empty unless the last asked to edit something.
    QString draft() const { return QString::fromStdString(compiler_->draft()); }
    Completion complete(const QString& beforeCursor) const;

    /// Says that no more lines will come, so it ends at its prompt.
    void endInput();
    /// Stops the statement that runs, or drops the one that is half entered.
    bool interrupt() override;

    void goOn() override;
    void noteWritten(QStringView text) override { Q_EMIT written(text); }
    void noteCleared() override { Q_EMIT cleared(); }

Q_SIGNALS:
    void prompted();
    void lineTaken(const QString& prompt, const QString& line);
    /// What its statements print.
    void written(QStringView text);
    void cleared();
    /// A compile error or an uncaught exception, in whole lines.
    void failed(const QString& report);

private:
    InteractiveCompiler::Step nextStep();
    void showPrompt();
    void leavePrompt();
    void startConsoleLine();
    void report(Diagnostic fault);
    bool assist(KeyId id, TextEditor& editor);
    std::vector<std::string> pathsStarting(const std::string& start) const;

    Script& script_;
    std::unique_ptr<InteractiveCompiler> compiler_;
    std::string commandsPath_;
    /// For the phone's own keys.
    History history_;
    bool hasStarted_ = false;
    bool isAtPrompt_ = false;
    bool hasInputEnded_ = false;
};

} // namespace mshell

#pragma once

#include "emulator/debug/breakpoints.h"
#include "emulator/debug/line_map.h"
#include "emulator/debug/variable_tree.h"
#include "interpreter/vm/tracer.h"

#include <QImage>

namespace mshell {

class Phone;
class Script;

/// Debugs all scripts of one phone, for the IDE and for the debug adapter alike. When one script pauses, the whole
/// phone does, with its clock. Paths may be spelled in any way; those that it gives out are identities.
class Debugger : public QObject {
    Q_OBJECT

public:
    struct Stop {
        enum class Reason { Entry, Pause, Step, Breakpoint, CaughtException, UncaughtException };

        Reason reason = Reason::Pause;
        int script = 0;
        /// The exception, or what is wrong with the breakpoint's condition.
        QString message;
        QString note;
        std::vector<int> breakpoints;
        /// For an uncaught exception.
        std::optional<Diagnostic> failure;

        bool isException() const { return reason == Reason::CaughtException || reason == Reason::UncaughtException; }
    };
    struct ScriptInfo {
        /// Never used again.
        int id = 0;
        QString name;
        bool isScenario = false;
        /// Completes "waits for". Empty if it does not wait.
        QString awaited;
    };
    struct Frame {
        /// Empty for a module's main code.
        QString function;
        QString file;
        /// In the file as it is now.
        Position position;

        QString title() const { return function.isEmpty() ? tr("main code") : function; }
    };

    explicit Debugger(QObject* parent = nullptr);
    ~Debugger() override;

    /// Lets the previous phone go on without a debugger. The phone may be null, and may be destroyed at any time.
    void attach(Phone* phone);
    Phone* phone() const { return phone_; }

    Breakpoints& breakpoints() { return breakpoints_; }
    ExceptionStops exceptionStops() const { return exceptionStops_; }
    void setExceptionStops(ExceptionStops stops);
    /// Lets breakpoints bind to programs that have not started yet, in place of those named before.
    void foresee(const std::vector<const Program*>& programs);
    /// Says what a file holds now, so that breakpoints and frames keep to their lines in scripts that run already.
    /// It is forgotten when the last of them ends.
    void setEditedText(const QString& path, std::string text);

    /// In starting order.
    std::vector<ScriptInfo> scripts() const;
    /// Why the phone is paused, if it is.
    const std::optional<Stop>& stop() const { return stop_; }
    bool isPaused() const { return stop_.has_value(); }

    /// Pauses at once, wherever the scripts are. Does nothing while none runs. The stop names `script` if that
    /// exists, or else the one in front.
    void pause(int script = 0);
    void resume();
    /// The other scripts run meanwhile. Throws UserError unless the phone is paused and the script exists.
    void step(int script, Step step);
    /// Goes on until a script reaches the line, or pauses for another reason. It also holds for a run that starts next.
    void runTo(const QString& path, int line);
    /// Whether the next script that starts, scenarios aside, pauses before its first statement.
    void setStopsOnEntry(bool stops) { stopsOnEntry_ = stops; }

    // These throw UserError unless the phone is paused and the script or frame exists.

    int depthOf(int script);
    Frame frame(FrameId frame);
    /// The expression for what stands at this byte of a line, in the frame's language. Empty if there is none.
    QString variableAt(FrameId frame, std::string_view line, std::uint32_t offset);
    /// All that the script has drawn, shown or not. Null if it has not used its canvas.
    QImage canvas(int script);
    VariableTree& variables() { return variables_; }

Q_SIGNALS:
    void paused();
    void resumed();
    void scriptStarted(int script);
    void scriptEnded(int script);
    /// A breakpoint's message, with no line end. It comes from inside a script's turn.
    void logged(const QString& message);

private:
    /// The lines that have code.
    using CodeLines = std::map<QString, std::set<int>>;
    struct SourceFile {
        QString identity;
        LineMap lines;
    };

    void adopt(Script& script);
    void dismiss(const Script& script);
    void onHalted(const Script& script);
    void beginPause(Stop stop);
    void goOn();
    void noteMessage(qint64 id);
    DebuggedScript* find(int id) const;
    DebuggedScript& pausedScript(FrameId frame) const;

    void bind();
    void bind(DebuggedScript& script, const Source& source, CodeLines& code);
    bool settleStatus(Breakpoint& breakpoint, const CodeLines& code) const;
    const SourceFile& fileOf(const Source& source);
    bool judge(DebuggedScript& script, const std::vector<int>& reached);
    bool wantsPause(DebuggedScript& script, Breakpoint& breakpoint);

    Phone* phone_ = nullptr;
    std::vector<std::unique_ptr<DebuggedScript>> scripts_;
    int lastScriptId_ = 0;

    Breakpoints breakpoints_;
    ExceptionStops exceptionStops_;
    std::optional<std::pair<QString, int>> runTarget_;
    bool stopsOnEntry_ = false;
    CodeLines foreseen_;
    std::map<QString, std::string> editedTexts_;
    std::map<const Source*, SourceFile> files_;

    /// What is known of the next stop before its script halts.
    Stop coming_;
    std::optional<Stop> stop_;
    qint64 cellChangesAtPause_ = 0;
    VariableTree variables_;
};

} // namespace mshell

#pragma once

#include "app/cli/dap/channel.h"
#include "app/cli/dap/debuggee.h"

namespace mshell::dap {

/// Serves one client of the Debug Adapter Protocol, for one run. Each script is a thread. Every request gets a
/// response, and the events that it causes come after that.
class DebugAdapter : public QObject {
    Q_OBJECT

public:
    /// `target` is for a launch that names none.
    DebugAdapter(Channel& channel, m::Target target);
    ~DebugAdapter() override;

private:
    /// Returns the response's body.
    using Handler = QJsonObject (DebugAdapter::*)(const Arguments&);

    void serve(const QJsonObject& message);
    QJsonObject dispatch(const Arguments& request);
    void refuse(const QJsonObject& request, const QString& reason);
    void announce(const QString& event, const QJsonObject& body = {});
    void print(const QString& category, QStringView text);
    void flushOutput();

    void followDebugger();
    void followRun();
    void announceBreakpoints();
    void startIfReady();

    QJsonObject initialize(const Arguments& arguments);
    QJsonObject launch(const Arguments& arguments);
    QJsonObject configurationDone(const Arguments& arguments);
    QJsonObject terminate(const Arguments& arguments);
    QJsonObject disconnectClient(const Arguments& arguments);
    QJsonObject setBreakpoints(const Arguments& arguments);
    QJsonObject setExceptionBreakpoints(const Arguments& arguments);

    QJsonObject pause(const Arguments& arguments);
    QJsonObject resume(const Arguments& arguments);
    template <Step Kind>
    QJsonObject step(const Arguments& arguments);

    QJsonObject threads(const Arguments& arguments);
    QJsonObject stackTrace(const Arguments& arguments);
    QJsonObject scopes(const Arguments& arguments);
    QJsonObject variables(const Arguments& arguments);
    QJsonObject setVariable(const Arguments& arguments);
    QJsonObject evaluate(const Arguments& arguments);
    QJsonObject exceptionInfo(const Arguments& arguments);
    FrameId frameOf(const Arguments& arguments) const;

    Channel& channel_;
    m::Target target_;
    Dialect dialect_;
    Debugger debugger_;
    std::unique_ptr<Debuggee> debuggee_;
    bool isInitialized_ = false;
    bool isConfigured_ = false;
    bool isDisconnected_ = false;

    /// Has a value while a request is being served.
    std::optional<std::vector<QJsonObject>> heldEvents_;
    /// Gathered, since a script may print a million lines in a second.
    QString output_;
    QString outputCategory_;
    /// As the client last heard of them, by id.
    std::map<int, QJsonObject> announced_;
    /// Those of this pause. No id is used twice.
    std::map<int, FrameId> frames_;
    int lastFrameId_ = 0;
};

} // namespace mshell::dap

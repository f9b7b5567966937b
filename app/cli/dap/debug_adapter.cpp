#include "app/cli/dap/debug_adapter.h"

namespace mshell::dap {

DebugAdapter::DebugAdapter(Channel& channel, m::Target target) : channel_(channel), target_(target) {
    connect(&channel, &Channel::received, this, &DebugAdapter::serve);
    connect(&channel, &Channel::garbled, this, [this](const QString& reason) { refuse({}, reason); });
    followDebugger();
}

DebugAdapter::~DebugAdapter() {
    // The phone's end is no news for a client that has left.
    debugger_.disconnect(this);
    debugger_.breakpoints().disconnect(this);
}

// Messages.

void DebugAdapter::serve(const QJsonObject& message) {
    heldEvents_.emplace();
    try {
        const QJsonObject body = dispatch(Arguments(message));
        channel_.send({{"type", "response"},
                       {"request_seq", message["seq"]},
                       {"command", message["command"]},
                       {"success", true},
                       {"body", body}});
    } catch (const std::runtime_error& error) {
        refuse(message, error.what());
    } catch (const ScriptError& error) {
        refuse(message, error.detail().empty() ? error.what() : error.detail().c_str());
    }
    flushOutput();
    const std::vector<QJsonObject> events = *std::exchange(heldEvents_, std::nullopt);
    for (const QJsonObject& event : events) {
        channel_.send(event);
    }
    if (isDisconnected_) {
        channel_.close();
    }
}

QJsonObject DebugAdapter::dispatch(const Arguments& request) {
    static const std::map<QString, Handler> handlers{
        {"initialize", &DebugAdapter::initialize},
        {"launch", &DebugAdapter::launch},
        {"configurationDone", &DebugAdapter::configurationDone},
        {"terminate", &DebugAdapter::terminate},
        {"disconnect", &DebugAdapter::disconnectClient},
        {"setBreakpoints", &DebugAdapter::setBreakpoints},
        {"setExceptionBreakpoints", &DebugAdapter::setExceptionBreakpoints},
        {"pause", &DebugAdapter::pause},
        {"continue", &DebugAdapter::resume},
        {"next", &DebugAdapter::step<Step::Over>},
        {"stepIn", &DebugAdapter::step<Step::Into>},
        {"stepOut", &DebugAdapter::step<Step::Out>},
        {"threads", &DebugAdapter::threads},
        {"stackTrace", &DebugAdapter::stackTrace},
        {"scopes", &DebugAdapter::scopes},
        {"variables", &DebugAdapter::variables},
        {"setVariable", &DebugAdapter::setVariable},
        {"evaluate", &DebugAdapter::evaluate},
        {"exceptionInfo", &DebugAdapter::exceptionInfo},
    };
    request.number("seq");
    if (request.text("type") != "request") {
        throw UserError(tr("`type` must be `request`"));
    }
    const QString command = request.text("command");
    const auto handler = handlers.find(command);
    if (handler == handlers.end()) {
        throw UserError(tr("the request `%1` is not supported").arg(command));
    }
    if (command != "disconnect" && isInitialized_ == (command == "initialize")) {
        throw UserError(tr("`initialize` must come first, and only once"));
    }
    return (this->*handler->second)(request.object("arguments"));
}

void DebugAdapter::refuse(const QJsonObject& request, const QString& reason) {
    const QString command = request["command"].toString();
    // As a variable, since clients look for braces in the format.
    const QJsonObject error{{"id", 1},
                            {"format", "{reason}"},
                            {"variables", QJsonObject{{"reason", reason}}},
                            {"showUser", command == "launch"}};
    channel_.send({{"type", "response"},
                   {"request_seq", request["seq"].toInt()},
                   {"command", command},
                   {"success", false},
                   {"message", reason},
                   {"body", QJsonObject{{"error", error}}}});
}

void DebugAdapter::announce(const QString& event, const QJsonObject& body) {
    flushOutput();
    const QJsonObject message{{"type", "event"}, {"event", event}, {"body", body}};
    if (heldEvents_) {
        heldEvents_->push_back(message);
    } else {
        channel_.send(message);
    }
}

void DebugAdapter::print(const QString& category, QStringView text) {
    if (category != outputCategory_ && !text.isEmpty()) {
        flushOutput();
        outputCategory_ = category;
    }
    output_ += text;
}

void DebugAdapter::flushOutput() {
    if (!output_.isEmpty()) {
        announce("output", {{"category", outputCategory_}, {"output", std::exchange(output_, {})}});
    }
}

// Events.

void DebugAdapter::followDebugger() {
    connect(&debugger_, &Debugger::paused, this, [this] {
        const Debugger::Stop& stop = *debugger_.stop();
        if (!stop.isException() && !stop.message.isEmpty()) {
            print("console", QString(stop.message + u'\n'));
        }
        announce("stopped", Dialect::toJson(stop));
    });
    connect(&debugger_, &Debugger::resumed, this, [this] { frames_.clear(); });
    connect(&debugger_, &Debugger::logged, this,
            [this](const QString& text) { print("console", QString(text + u'\n')); });
    connect(&debugger_, &Debugger::scriptStarted, this, [this](int script) {
        announce("thread", {{"reason", "started"}, {"threadId", script}});
    });
    connect(&debugger_, &Debugger::scriptEnded, this, [this](int script) {
        announce("thread", {{"reason", "exited"}, {"threadId", script}});
    });
    connect(&debugger_.breakpoints(), &Breakpoints::changed, this, &DebugAdapter::announceBreakpoints);
}

void DebugAdapter::followRun() {
    Phone& phone = debuggee_->phone();
    connect(&phone, &Phone::printed, this, [this](QStringView text) { print("stdout", text); });
    connect(&phone.scheduler(), &Scheduler::yielded, this, [this] {
        if (Questioner* questioner = debuggee_->questioner()) {
            print("console", questioner->takeQuestion());
        }
        flushOutput();
    });
    connect(&debuggee_->run(), &Run::reported, this, [this](const QString& text) { print("stderr", text); });
    // Queued, so that the last script's end is told first.
    connect(
        &debuggee_->run(), &Run::finished, this,
        [this] {
            announce("exited", {{"exitCode", static_cast<int>(debuggee_->run().verdict())}});
            announce("terminated");
        },
        Qt::QueuedConnection);
}

void DebugAdapter::announceBreakpoints() {
    for (const Breakpoint& breakpoint : debugger_.breakpoints().all()) {
        const auto known = announced_.find(breakpoint.id);
        if (const QJsonObject now = dialect_.toJson(breakpoint); known != announced_.end() && known->second != now) {
            known->second = now;
            announce("breakpoint", {{"reason", "changed"}, {"breakpoint", now}});
        }
    }
}

// The session's life.

QJsonObject DebugAdapter::initialize(const Arguments& arguments) {
    dialect_ = Dialect(arguments);
    isInitialized_ = true;
    announce("initialized");
    QJsonObject capabilities{
        {"exceptionBreakpointFilters",
         QJsonArray{QJsonObject{{"filter", "uncaught"}, {"label", tr("Uncaught Exceptions")}, {"default", true}},
                    QJsonObject{{"filter", "all"}, {"label", tr("All Exceptions")}, {"default", false}}}}};
    for (const char* name :
         {"supportsConfigurationDoneRequest", "supportsConditionalBreakpoints", "supportsHitConditionalBreakpoints",
          "supportsLogPoints", "supportsEvaluateForHovers", "supportsClipboardContext", "supportsSetVariable",
          "supportsExceptionInfoRequest", "supportsDelayedStackTraceLoading", "supportsTerminateRequest"}) {
        capabilities[name] = true;
    }
    return capabilities;
}

QJsonObject DebugAdapter::launch(const Arguments& arguments) {
    if (debuggee_) {
        throw UserError(tr("a script has been launched already; each run needs a `mshell debug` of its own"));
    }
    debuggee_ = std::make_unique<Debuggee>(arguments, target_, dialect_, debugger_);
    print("console", debuggee_->note());
    followRun();
    startIfReady();
    return {};
}

QJsonObject DebugAdapter::configurationDone(const Arguments& /*arguments*/) {
    if (!std::exchange(isConfigured_, true)) {
        startIfReady();
    }
    return {};
}

void DebugAdapter::startIfReady() {
    if (debuggee_ && isConfigured_) {
        debuggee_->run().start();
    }
}

QJsonObject DebugAdapter::terminate(const Arguments& /*arguments*/) {
    if (debuggee_) {
        isConfigured_ = true;
        debuggee_->run().finish(Verdict::Done);
    } else {
        announce("terminated");
    }
    return {};
}

QJsonObject DebugAdapter::disconnectClient(const Arguments& /*arguments*/) {
    isDisconnected_ = true;
    return {};
}

QJsonObject DebugAdapter::setBreakpoints(const Arguments& arguments) {
    const QString path = dialect_.pathFrom(arguments.object("source").text("path"));
    std::vector<BreakpointSpec> specs;
    for (const Arguments& element : arguments.list("breakpoints")) {
        const Arguments given = element.object("breakpoints");
        specs.push_back({dialect_.lineFrom(given.number("line")), given.text("condition", ""),
                         given.text("hitCondition", ""), given.text("logMessage", "")});
    }
    // The older form.
    for (const Arguments& line : arguments.has("breakpoints") ? std::vector<Arguments>() : arguments.list("lines")) {
        specs.push_back({dialect_.lineFrom(line.number("lines"))});
    }
    const std::vector<int> ids = debugger_.breakpoints().replace(path, specs);
    if (!debuggee_) {
        QStringList files;
        for (const Breakpoint& breakpoint : debugger_.breakpoints().all()) {
            files << breakpoint.file;
        }
        files.removeDuplicates();
        foreseeFiles(debugger_, files);
    }
    QJsonArray breakpoints;
    for (const int id : ids) {
        breakpoints << (announced_[id] = dialect_.toJson(*debugger_.breakpoints().find(id)));
    }
    return {{"breakpoints", breakpoints}};
}

QJsonObject DebugAdapter::setExceptionBreakpoints(const Arguments& arguments) {
    ExceptionStops stops{.uncaught = false};
    QJsonArray breakpoints;
    for (const Arguments& element : arguments.list("filters")) {
        const QString filter = element.text("filters");
        const bool isKnown = filter == "all" || filter == "uncaught";
        stops = {stops.uncaught || isKnown, stops.caught || filter == "all"};
        breakpoints << QJsonObject{{"verified", isKnown}};
    }
    debugger_.setExceptionStops(stops);
    return {{"breakpoints", breakpoints}};
}

// Running and pausing.

QJsonObject DebugAdapter::pause(const Arguments& arguments) {
    debugger_.pause(arguments.number("threadId"));
    if (!debugger_.isPaused()) {
        throw UserError(tr("no script is running"));
    }
    return {};
}

QJsonObject DebugAdapter::resume(const Arguments& /*arguments*/) {
    debugger_.resume();
    return {{"allThreadsContinued", true}};
}

template <Step Kind>
QJsonObject DebugAdapter::step(const Arguments& arguments) {
    debugger_.step(arguments.number("threadId"), Kind);
    return {};
}

} // namespace mshell::dap

#include "app/cli/dap/debug_adapter.h"

// The requests that look at a paused phone.
namespace mshell::dap {

QJsonObject DebugAdapter::threads(const Arguments& /*arguments*/) {
    QJsonArray threads;
    for (const Debugger::ScriptInfo& script : debugger_.scripts()) {
        threads << QJsonObject{{"id", script.id}, {"name", script.name}};
    }
    return {{"threads", threads}};
}

QJsonObject DebugAdapter::stackTrace(const Arguments& arguments) {
    const int script = arguments.number("threadId");
    const int depth = debugger_.depthOf(script);
    const int first = arguments.number("startFrame", 0);
    const int levels = arguments.number("levels", 0);
    QJsonArray frames;
    for (int level = first; level < depth && (levels == 0 || level - first < levels); ++level) {
        frames_[++lastFrameId_] = {script, level};
        frames << dialect_.toJson(debugger_.frame({script, level}), lastFrameId_);
    }
    return {{"stackFrames", frames}, {"totalFrames", depth}};
}

FrameId DebugAdapter::frameOf(const Arguments& arguments) const {
    const int id = arguments.number("frameId");
    const auto frame = frames_.find(id);
    if (frame == frames_.end()) {
        throw UserError(tr("there is no frame %1 at this pause").arg(id));
    }
    return frame->second;
}

QJsonObject DebugAdapter::scopes(const Arguments& arguments) {
    QJsonArray scopes;
    for (const VariableScope& scope : debugger_.variables().scopes(frameOf(arguments))) {
        scopes << Dialect::toJson(scope);
    }
    return {{"scopes", scopes}};
}

QJsonObject DebugAdapter::variables(const Arguments& arguments) {
    // For a client that asks for all of a huge array.
    constexpr int mostAtOnce = 10'000;
    VariableTree& tree = debugger_.variables();
    const int reference = arguments.number("variablesReference");
    QJsonArray variables;
    if (arguments.text("filter", "") == (tree.isArray(reference) ? "named" : "indexed")) {
        return {{"variables", variables}};
    }
    const int count = arguments.number("count", 0);
    const int wanted = count > 0 && count <= mostAtOnce ? count : mostAtOnce + 1;
    for (const Variable& variable : tree.children(reference, arguments.number("start", 0), wanted)) {
        QJsonObject json = dialect_.toJson(variable);
        json["name"] = variable.name;
        if (!variable.expression.isEmpty()) {
            json["evaluateName"] = variable.expression;
        }
        variables << json;
    }
    if (variables.size() > mostAtOnce) {
        variables.last() =
            QJsonObject{{"name", "..."}, {"value", tr("more elements follow")}, {"variablesReference", 0}};
    }
    return {{"variables", variables}};
}

QJsonObject DebugAdapter::setVariable(const Arguments& arguments) {
    VariableTree& tree = debugger_.variables();
    const int reference = arguments.number("variablesReference");
    const int position = tree.positionOf(reference, arguments.text("name"));
    return dialect_.toJson(tree.assign(reference, position, arguments.text("value")));
}

QJsonObject DebugAdapter::evaluate(const Arguments& arguments) {
    const QString text = arguments.text("expression");
    const QString context = arguments.text("context", "");
    QJsonObject nothing{{"result", ""}, {"variablesReference", 0}};
    if (!debugger_.isPaused()) {
        // The client's console is then the script's.
        Questioner* questioner = debuggee_ ? debuggee_->questioner() : nullptr;
        if (context != "repl" || questioner == nullptr || !questioner->isAsking()) {
            throw UserError(tr("no script is paused"));
        }
        print("console", questioner->answer(text));
        print("console", questioner->takeQuestion());
        return nothing;
    }
    const int script = debugger_.stop()->script;
    const FrameId frame =
        arguments.has("frameId") ? frameOf(arguments) : FrameId{script, debugger_.depthOf(script) - 1};
    const SnippetKind kind = context == "repl"    ? SnippetKind::Statements
                             : context == "hover" ? SnippetKind::Lookup
                                                  : SnippetKind::Expression;
    const auto result = debugger_.variables().evaluate(frame, text, kind, context == "clipboard");
    return result ? dialect_.toJson(*result, "result") : nothing;
}

QJsonObject DebugAdapter::exceptionInfo(const Arguments& arguments) {
    const std::optional<Debugger::Stop>& stop = debugger_.stop();
    if (!stop || !stop->isException() || stop->script != arguments.number("threadId")) {
        throw UserError(tr("this script is not paused at an exception"));
    }
    const bool isCaught = stop->reason == Debugger::Stop::Reason::CaughtException;
    return {{"exceptionId", stop->message.section(u':', 0, 0)},
            {"description", stop->note.isEmpty() ? stop->message : stop->message + u'\n' + stop->note},
            {"breakMode", isCaught ? "always" : "unhandled"}};
}

} // namespace mshell::dap

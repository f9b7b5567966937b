#include "app/cli/dap/dialect.h"

#include <QFileInfo>
#include <QUrl>

namespace mshell::dap {

Dialect::Dialect(const Arguments& client)
    : firstLine_(client.flag("linesStartAt1", true) ? 1 : 0),
      firstColumn_(client.flag("columnsStartAt1", true) ? 1 : 0), usesUris_(client.text("pathFormat", "path") == "uri"),
      showsTypes_(client.flag("supportsVariableType", false)) {}

QString Dialect::pathFrom(const QString& spelling) {
    const bool isUri = usesUris_ && spelling.startsWith("file:");
    QString path = QFileInfo(isUri ? QUrl(spelling).toLocalFile() : spelling).absoluteFilePath();
    spellings_[sourceIdentity(path)] = path;
    return path;
}

int Dialect::lineFrom(int line) const {
    if (line < firstLine_) {
        throw UserError(Arguments::tr("lines count from %1").arg(firstLine_));
    }
    return std::min(line, INT_MAX / 2) - firstLine_ + 1;
}

QJsonObject Dialect::sourceOf(const QString& file) const {
    const QString path = spellings_.value(file, file);
    return {{"name", QFileInfo(path).fileName()},
            {"path", usesUris_ ? QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded) : path}};
}

QJsonObject Dialect::toJson(const Breakpoint& breakpoint) const {
    QJsonObject json{{"id", breakpoint.id},
                     {"verified", breakpoint.status == Breakpoint::Status::Bound},
                     {"source", sourceOf(breakpoint.file)},
                     {"line", breakpoint.spec.line - 1 + firstLine_}};
    if (breakpoint.status == Breakpoint::Status::Unbound) {
        json["message"] = breakpoint.problem;
    } else if (breakpoint.status == Breakpoint::Status::Pending) {
        json["reason"] = "pending";
    }
    return json;
}

QJsonObject Dialect::toJson(const Debugger::Frame& frame, int id) const {
    return {{"id", id},
            {"name", frame.title()},
            {"source", sourceOf(frame.file)},
            {"line", frame.position.line - 1 + firstLine_},
            {"column", frame.position.column - 1 + firstColumn_}};
}

QJsonObject Dialect::toJson(const Variable& variable, const QString& valueKey) const {
    QJsonObject json{{valueKey, variable.shownValue()}, {"variablesReference", variable.reference}};
    if (variable.reference != 0) {
        json[variable.isInstance ? "namedVariables" : "indexedVariables"] = variable.childCount;
    }
    if (showsTypes_) {
        json["type"] = variable.type;
    }
    return json;
}

QJsonObject Dialect::toJson(const VariableScope& scope) {
    QJsonObject json{{"name", scope.node.name},
                     {"variablesReference", scope.node.reference},
                     {"namedVariables", scope.node.childCount},
                     {"expensive", false}};
    if (scope.kind == VariableScope::Kind::Locals) {
        json["presentationHint"] = "locals";
    }
    return json;
}

QJsonObject Dialect::toJson(const Debugger::Stop& stop) {
    using Reason = Debugger::Stop::Reason;
    static const std::map<Reason, QString> reasons{
        {Reason::Entry, "entry"}, {Reason::Pause, "pause"}, {Reason::Step, "step"}, {Reason::Breakpoint, "breakpoint"}};
    QJsonObject json{{"reason", stop.isException() ? "exception" : reasons.at(stop.reason)},
                     {"threadId", stop.script},
                     {"allThreadsStopped", true}};
    if (!stop.message.isEmpty()) {
        json["text"] = stop.message;
    }
    if (!stop.breakpoints.empty()) {
        QJsonArray ids;
        std::ranges::copy(stop.breakpoints, std::back_inserter(ids));
        json["hitBreakpointIds"] = ids;
    }
    return json;
}

} // namespace mshell::dap

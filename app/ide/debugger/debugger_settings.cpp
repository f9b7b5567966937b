#include "app/ide/debugger/debugger_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mshell {

void restoreDebugger(Debugger& debugger, const Settings& settings) {
    debugger.setExceptionStops({settings.value("debugger/pausesAtUncaught", true).toBool(),
                                settings.value("debugger/pausesAtCaught", false).toBool()});
    const QByteArray saved = settings.value("debugger/breakpoints").toString().toUtf8();
    for (const QJsonValue entry : QJsonDocument::fromJson(saved).array()) {
        if (QFileInfo::exists(entry["file"].toString()) && entry["line"].toInt() > 0) {
            debugger.breakpoints().add(entry["file"].toString(),
                                       {entry["line"].toInt(), entry["condition"].toString(), entry["hits"].toString(),
                                        entry["log"].toString(), entry["enabled"].toBool(true)});
        }
    }
}

void saveDebugger(Debugger& debugger, Settings& settings) {
    settings.setValue("debugger/pausesAtUncaught", debugger.exceptionStops().uncaught);
    settings.setValue("debugger/pausesAtCaught", debugger.exceptionStops().caught);
    QJsonArray entries;
    for (const Breakpoint& breakpoint : debugger.breakpoints().all()) {
        const BreakpointSpec& spec = breakpoint.spec;
        entries << QJsonObject{{"file", breakpoint.file}, {"line", spec.line},      {"condition", spec.condition},
                               {"hits", spec.hitRule},    {"log", spec.logMessage}, {"enabled", spec.isEnabled}};
    }
    settings.setValue("debugger/breakpoints", QString::fromUtf8(QJsonDocument(entries).toJson(QJsonDocument::Compact)));
}

} // namespace mshell

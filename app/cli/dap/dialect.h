#pragma once

#include "app/cli/dap/arguments.h"
#include "emulator/debug/debugger.h"

namespace mshell::dap {

/// Puts the debugger's data as one client wants it: with its first line and column, and with its spelling of paths.
class Dialect {
public:
    Dialect() = default;
    /// From the arguments of `initialize`.
    explicit Dialect(const Arguments& client);

    /// Returns the absolute path, and remembers how the client spells that file.
    QString pathFrom(const QString& spelling);
    int lineFrom(int line) const;

    QJsonObject toJson(const Breakpoint& breakpoint) const;
    QJsonObject toJson(const Debugger::Frame& frame, int id) const;
    /// The protocol calls the value `result` in one place.
    QJsonObject toJson(const Variable& variable, const QString& valueKey = "value") const;
    static QJsonObject toJson(const VariableScope& scope);
    static QJsonObject toJson(const Debugger::Stop& stop);

private:
    QJsonObject sourceOf(const QString& file) const;

    int firstLine_ = 1;
    int firstColumn_ = 1;
    bool usesUris_ = false;
    bool showsTypes_ = false;
    /// By identity.
    QHash<QString, QString> spellings_;
};

} // namespace mshell::dap

#include "app/ide/debugger/breakpoint_look.h"

namespace mshell {

int iconIndexOf(const Breakpoint& breakpoint) {
    enum Index { Plain, Conditional, Logging, Disabled, Unbound };
    const BreakpointSpec& spec = breakpoint.spec;
    if (!spec.isEnabled) {
        return Disabled;
    }
    if (breakpoint.status == Breakpoint::Status::Unbound) {
        return Unbound;
    }
    if (!spec.logMessage.isEmpty()) {
        return Logging;
    }
    return spec.condition.isEmpty() && spec.hitRule.isEmpty() ? Plain : Conditional;
}

QString summaryOf(const Breakpoint& breakpoint) {
    if (!breakpoint.problem.isEmpty()) {
        return breakpoint.problem;
    }
    const BreakpointSpec& spec = breakpoint.spec;
    QStringList parts;
    for (const auto& [form, text] : {std::pair{Breakpoints::tr("if %1"), spec.condition},
                                     {Breakpoints::tr("at hit %1"), spec.hitRule},
                                     {Breakpoints::tr("log %1"), spec.logMessage}}) {
        if (!text.isEmpty()) {
            parts << form.arg(text);
        }
    }
    return parts.join(", ");
}

} // namespace mshell

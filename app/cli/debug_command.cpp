#include "app/cli/command_line.h"
#include "app/cli/dap/debug_adapter.h"
#include "app/cli/stop_signals.h"

#include <QEventLoop>

namespace mshell {
namespace {

int serveDebugClient(const CommandLine& line, StandardStreams& /*streams*/) {
    if (!line.operands(0).isEmpty()) {
        line.refuse(CommandLine::tr("the script is named by the editor's `launch` request, not here"));
    }
    const StopSignals stopSignals;
    dap::Channel channel;
    const dap::DebugAdapter adapter(channel, line.target());
    QEventLoop loop;
    QObject::connect(&stopSignals, &StopSignals::came, &loop, &QEventLoop::quit);
    QObject::connect(&channel, &dap::Channel::closed, &loop, &QEventLoop::quit);
    return loop.exec();
}

} // namespace

Subcommand debugCommand() {
    return {"debug",
            "[OPTION...]",
            CommandLine::tr("Speaks the Debug Adapter Protocol on standard input and output."),
            {"target"},
            serveDebugClient};
}

} // namespace mshell

#include "app/cli/command_line.h"
#include "app/cli/standard_streams.h"
#include "app/translation/translation.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"

#include <QGuiApplication>

#include <csignal>

namespace mshell {
namespace {

QString overview(const QList<Subcommand>& commands) {
    QString text = CommandLine::tr(
        "Usage: mshell COMMAND [ARGUMENT...]\nRuns m scripts and Mobile BASIC on an emulated phone.\n\n");
    for (const Subcommand& command : commands) {
        text += QString("  %1 %2\n").arg(command.name, -7).arg(command.summary.section(u'\n', 0, 0));
    }
    return text + CommandLine::tr("\n`mshell COMMAND --help` tells more, and `mshell --version` the version.\n");
}

int dispatch(QStringList arguments, StandardStreams& streams) {
    const QList<Subcommand> commands{runCommand(),   shellCommand(), checkCommand(),  testCommand(),
                                     debugCommand(), fmtCommand(),   exportCommand(), phoneCommand()};
    if (arguments.size() > 1 && arguments.front() == "help") {
        arguments = {arguments.at(1), "--help"};
    }
    const QString name = arguments.value(0);
    if (name == "--version") {
        streams.print(
            QString("mshell " MSHELL_VERSION " (m %1 and %2)\n").arg(m::versions.front()).arg(m::versions.back()));
        return 0;
    }
    if (name == "--help" || name == "-h" || name == "help") {
        throw CommandLine::Help{overview(commands)};
    }
    for (const Subcommand& command : commands) {
        if (command.name == name) {
            return command.run({arguments, "mshell " + name + " " + command.usage, command.summary, command.options},
                               streams);
        }
    }
    if (isScriptName(name)) {
        throw UserError(CommandLine::tr("there is no command `%1`; to run that script, use `mshell run %1`").arg(name));
    }
    const QString problem = name.isEmpty() ? CommandLine::tr("a command is missing")
                                           : CommandLine::tr("there is no command `%1`").arg(name);
    throw UserError(problem + "\n" + overview(commands).trimmed());
}

int runReportingErrors(const QStringList& arguments) {
    StandardStreams streams;
    try {
        int status = 0;
        try {
            status = dispatch(arguments, streams);
        } catch (const CommandLine::Help& help) {
            streams.print(help.text);
        }
        if (const int failure = streams.flush()) {
            throw UserError(CommandLine::tr("cannot write to standard output: %1").arg(qt_error_string(failure)));
        }
        return status;
    } catch (const ScriptError& error) {
        streams.printError(QString("mshell: %1\n").arg(error.detail().empty() ? error.what() : error.detail().c_str()));
    } catch (const std::runtime_error& error) {
        streams.printError(QString("mshell: %1\n").arg(error.what()));
    }
    return static_cast<int>(Verdict::Refused);
}

/// Qt's warnings are about the desktop, such as a missing runtime folder, and a good run leaves standard error empty.
void showOnlyGraveMessages(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        StandardStreams().printError("mshell: " + message + "\n");
    }
}

} // namespace
} // namespace mshell

int main(int argc, char** argv) {
    // A write past the user's limit on file sizes then fails like any other, instead of ending the program.
    std::signal(SIGXFSZ, SIG_IGN);
    QStringList arguments;
    for (int index = 1; index < argc; ++index) {
        arguments << QString::fromUtf8(argv[index]);
    }
    // The phone draws with fonts but has no window. Qt must see neither our arguments nor the desktop's settings.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler(mshell::showOnlyGraveMessages);
    QGuiApplication::setDesktopSettingsAware(false);
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    mshell::applyLanguage();

    // Destroying the application would first load all fonts, which takes longer than most scripts do.
    std::exit(mshell::runReportingErrors(arguments));
}

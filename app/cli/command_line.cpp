#include "app/cli/command_line.h"

#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"

#include <QFileInfo>

namespace mshell {
namespace {

QList<QCommandLineOption> allOptions() {
    return {
        {"phone", CommandLine::tr("The folder in which the phone is kept. It is created if missing."), "DIR"},
        {"docs", CommandLine::tr("The folder that is system.docdir. Default: the script's."), "DIR"},
        {"model", CommandLine::tr("%1, or a skin's folder. Default: the first.").arg(Skin::builtInNames().join(", ")),
         "NAME"},
        {"scenario", CommandLine::tr("Drive the run from a scenario."), "FILE"},
        {"clock", CommandLine::tr("real or virtual. Default: virtual with a scenario and in tests, otherwise real."),
         "KIND"},
        {"speed", CommandLine::tr("full, or phone for about the pace of a handset of 2006. Default: full."), "KIND"},
        {"screenshot", CommandLine::tr("Save the phone's screen as it is at the end."), "FILE"},
        {"timeout", CommandLine::tr("Stop after this much wall time."), "SECONDS"},
        {"allow-microphone", CommandLine::tr("Let audio.record use this computer's microphone.")},
        {"allow-network", CommandLine::tr("Let scripts connect to servers through this computer's network.")},
        {"language", CommandLine::tr("%1. Default: the first.").arg(scriptLanguageIds().join(", ")), "NAME"},
        {"check", CommandLine::tr("Change nothing, and end with 1 if a file would change.")},
        {"junit", CommandLine::tr("Also write the results as JUnit XML."), "FILE"},
        {"to", CommandLine::tr("A folder, a .zip, bt:ADDRESS[@CHANNEL], usb:NUMBER or tcp:HOST[:PORT]."), "DEST"},
        {"drive", CommandLine::tr("The handset's drive. Default: C."), "LETTER"},
        {"force", CommandLine::tr("Replace files that are there with other content.")},
        {"dry-run", CommandLine::tr("Check and report, but write nothing.")},
        {"add", CommandLine::tr("Also send this file or folder. May be repeated."), "PATH"},
        {"without", CommandLine::tr("Leave this data file behind. May be repeated."), "NAME"},
        {"encoding", CommandLine::tr("bom, utf-8, utf-16le, utf-16be or 8-bit, as the phone is set. Default: bom."),
         "NAME"},
        {"prp", CommandLine::tr("Add the permissions that the script needs to mShell.prp.")},
        {"autostart", CommandLine::tr("Start the script with the phone. Implies --prp.")},
        {"grant", CommandLine::tr("More permissions, with commas between them. Implies --prp."), "NAMES"},
        {"target", CommandLine::tr("The version of m, 1.17 or 3. Default: the oldest with all that a script uses."),
         "VERSION"},
    };
}

} // namespace

CommandLine::CommandLine(const QStringList& arguments, const QString& usage, const QString& summary,
                         const QStringList& options)
    : usage_(usage), options_(options) {
    for (const QCommandLineOption& option : allOptions()) {
        if (options.contains(option.names().front())) {
            parser_.addOption(option);
        }
    }
    parser_.addOption({{"h", "help"}, tr("Show this help.")});
    parser_.setApplicationDescription(summary);
    if (!parser_.parse(arguments)) {
        refuse(parser_.errorText());
    }
    if (parser_.isSet("help")) {
        throw Help{tr("Usage: %1\n").arg(usage) + parser_.helpText().section(u'\n', 1)};
    }
}

void CommandLine::refuse(const QString& reason) const {
    throw UserError(
        tr("%1\nUsage: %2\nAdd --help for the options. Nothing after `--` is read as one.").arg(reason, usage_));
}

QStringList CommandLine::operands(int least) const {
    if (parser_.positionalArguments().size() < least) {
        refuse(tr("an argument is missing"));
    }
    return parser_.positionalArguments();
}

PhoneOptions CommandLine::phoneOptions(Clock::Kind usualClock) const {
    PhoneOptions options{
        .folder = value("phone"), .clock = usualClock, .allowsNetwork = has("allow-network"), .target = target()};
    if (has("phone") && options.folder.isEmpty()) {
        refuse(tr("--phone needs a folder"));
    }
    if (has("model")) {
        options.model = value("model");
    }
    if (has("speed")) {
        options.speed = isFirstOf("speed", "full", "phone") ? Speed::Full : Speed::Phone;
    }
    if (has("clock")) {
        options.clock = isFirstOf("clock", "real", "virtual") ? Clock::Kind::Real : Clock::Kind::Virtual;
    }
    return options;
}

bool CommandLine::isFirstOf(const QString& option, const QString& first, const QString& second) const {
    if (value(option) != first && value(option) != second) {
        refuse(tr("--%1 is `%2` or `%3`, not `%4`").arg(option, first, second, value(option)));
    }
    return value(option) == first;
}

QString CommandLine::mountDocuments(Phone& phone, const QString& scriptPath) const {
    const QString folder = has("docs") ? value("docs") : QFileInfo(scriptPath).path();
    if (!QFileInfo(folder).isDir()) {
        throw UserError(tr("there is no folder %1").arg(folder));
    }
    if (phone.setDocuments(folder)) {
        return {};
    }
    return tr("note: scripts may not see %1, so system.docdir is the phone's own document folder\n")
        .arg(QFileInfo(folder).canonicalFilePath());
}

m::Target CommandLine::target() const {
    const m::Target version = m::parseVersion(value("target").toStdString());
    if (has("target") && !version) {
        refuse(tr("--target is 1.17 or 3, not `%1`").arg(value("target")));
    }
    return version;
}

std::optional<double> CommandLine::timeout() const {
    if (!has("timeout")) {
        return std::nullopt;
    }
    const double seconds = value("timeout").toDouble();
    if (!(seconds > 0)) {
        refuse(tr("--timeout takes a number of seconds above 0, not `%1`").arg(value("timeout")));
    }
    return seconds;
}

} // namespace mshell

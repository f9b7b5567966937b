#include "app/cli/command_line.h"
#include "app/cli/progress_line.h"
#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "app/export/checks.h"
#include "app/export/gatherer.h"
#include "app/export/report.h"

#include <QEventLoop>

namespace mshell {
namespace {

SourceEncoding encodingOf(const CommandLine& line) {
    const QStringList names = sourceEncodingNames();
    const qsizetype index = line.has("encoding") ? names.indexOf(line.value("encoding").toLower()) : 0;
    if (index < 0) {
        line.refuse(CommandLine::tr("--encoding is one of %1, not `%2`").arg(names.join(", "), line.value("encoding")));
    }
    return static_cast<SourceEncoding>(index);
}

unsigned grantsOf(const CommandLine& line) {
    const QString all = QString::fromStdString(permissionNames(allPermissions));
    unsigned permissions = 0;
    for (const QString& name : line.values("grant").join(u',').split(u',', Qt::SkipEmptyParts)) {
        const qsizetype bit = all.toLower().split(", ").indexOf(name.trimmed().toLower());
        if (bit < 0) {
            line.refuse(CommandLine::tr("--grant takes %1, not `%2`").arg(all, name));
        }
        permissions |= 1U << bit;
    }
    return permissions;
}

Destination destinationOf(const CommandLine& line) {
    if (!line.has("to")) {
        line.refuse(CommandLine::tr("say with --to where it goes"));
    }
    Destination destination = Destination::parse(line.value("to"));
    if (line.has("drive")) {
        const QString drive = line.value("drive").toUpper().remove(u':');
        if (!destination.isHandset() || drive.size() != 1 || drive[0] < u'A' || drive[0] > u'Z') {
            line.refuse(CommandLine::tr("--drive is for a handset, and takes a letter"));
        }
        destination.drive = drive[0];
    }
    return destination;
}

Package packageOf(const CommandLine& line, const Destination& destination) {
    const QStringList scripts = line.operands(1);
    if (scripts.size() > 1) {
        line.refuse(CommandLine::tr("export takes one script; --add sends more files along"));
    }
    const PhoneOptions phoneOptions = line.phoneOptions(Clock::Kind::Virtual);
    const ExportOptions options{.script = scripts.front(),
                                .documents = line.value("docs"),
                                .extras = line.values("add"),
                                .omitted = line.values("without"),
                                .destination = destination.isHandset() ? QString() : destination.place,
                                .model = phoneOptions.model,
                                .target = phoneOptions.target,
                                .encoding = encodingOf(line),
                                .addsProperties = line.has("prp") || line.has("autostart") || line.has("grant"),
                                .startsWithPhone = line.has("autostart"),
                                .morePermissions = grantsOf(line)};
    Package package = gather(options, Phone(phoneOptions).drives());
    for (const QString& name : options.omitted) {
        const bool isLeftOut = std::ranges::any_of(package.files, [&](const PackageFile& file) {
            return file.isOmitted && file.name.compare(name, Qt::CaseInsensitive) == 0;
        });
        if (!isLeftOut && !package.hasErrors()) {
            line.refuse(CommandLine::tr("--without takes a data file or an extra of this export, not `%1`").arg(name));
        }
    }
    return package;
}

/// One delivery, from the report to the last word.
class ExportRun : public QEventLoop {
public:
    ExportRun(const CommandLine& line, StandardStreams& streams, const Package& package, const Destination& destination)
        : line_(line), streams_(streams), package_(package), delivery_(package, destination) {
        connect(&delivery_, &Delivery::compared, this, &ExportRun::decide);
        connect(&delivery_, &Delivery::finished, this, &ExportRun::conclude);
        connect(&delivery_, &Delivery::progressed, this, [this](const QString& /*path*/, double fraction) {
            if (progress_) {
                progress_->show(fraction);
            }
        });
        connect(&signals_, &StopSignals::came, &delivery_, &Delivery::cancel);
    }

    int run(std::optional<double> timeout) {
        if (timeout) {
            QTimer::singleShot(static_cast<int>(std::min<double>(*timeout * 1000, INT_MAX)), this, [this] {
                hasTimedOut_ = true;
                delivery_.cancel();
            });
        }
        delivery_.compare();
        return exec();
    }

private:
    void end(Verdict verdict, const QString& text) {
        progress_.reset();
        streams_.printError(text.trimmed() + u'\n');
        exit(static_cast<int>(verdict));
    }

    void decide() {
        streams_.printError(reportText(package_, delivery_.items()));
        if (const QStringList conflicts = delivery_.conflicts(); !conflicts.isEmpty() && !line_.has("force")) {
            end(Verdict::Refused, CommandLine::tr("mshell: %1\nNothing was exported. --force replaces what is there.")
                                      .arg(conflicts.join("\nmshell: ")));
        } else if (line_.has("dry-run")) {
            end(Verdict::Done, CommandLine::tr("Nothing was exported: this is a dry run."));
        } else {
            progress_.emplace(streams_, delivery_.destination().text());
            delivery_.write();
        }
    }

    void conclude(Delivery::Outcome outcome, const QString& message) {
        if (outcome == Delivery::Outcome::Done) {
            end(Verdict::Done, summaryText(delivery_));
        } else if (outcome == Delivery::Outcome::Failed) {
            end(Verdict::Refused, "mshell: " + message);
        } else {
            const QString cause = hasTimedOut_ ? CommandLine::tr("the time-out passed during the export")
                                               : CommandLine::tr("the export was stopped");
            end(Verdict::Unfinished, QString("mshell: %1\n%2").arg(cause, message));
        }
    }

    const CommandLine& line_;
    StandardStreams& streams_;
    const Package& package_;
    StopSignals signals_;
    Delivery delivery_;
    std::optional<ProgressLine> progress_;
    bool hasTimedOut_ = false;
};

int exportScript(const CommandLine& line, StandardStreams& streams) {
    const Destination destination = destinationOf(line);
    const std::optional<double> timeout = line.timeout();
    const Package package = packageOf(line, destination);
    streams.printError(findingsText(package));
    if (package.hasErrors()) {
        streams.printError(CommandLine::tr("Nothing was exported.\n"));
        return static_cast<int>(Verdict::Refused);
    }
    return ExportRun(line, streams, package, destination).run(timeout);
}

} // namespace

Subcommand exportCommand() {
    return {"export",
            "SCRIPT --to DEST",
            CommandLine::tr("Sends a script with all that it needs to a folder, a .zip or a handset.\n"
                            "It checks first, and reports the permissions that the script needs."),
            {"to", "drive", "force", "dry-run", "add", "without", "encoding", "prp", "autostart", "grant", "target",
             "model", "docs", "phone", "timeout"},
            exportScript};
}

} // namespace mshell

#include "app/cli/command_line.h"
#include "app/cli/progress_line.h"
#include "emulator/phone/phone_error.h"

namespace mshell {
namespace {

QString countText(DataKind kind, qint64 count) {
    const auto number = static_cast<int>(count);
    return kind == DataKind::Contacts   ? CommandLine::tr("%n contact(s)", nullptr, number)
           : kind == DataKind::Messages ? CommandLine::tr("%n message(s)", nullptr, number)
                                        : CommandLine::tr("%n cell(s)", nullptr, number);
}

ImportReport importShowingProgress(Phone& phone, const QString& file, StandardStreams& streams) {
    ProgressLine progress(streams, file);
    return importFile(phone.stores(), file, [&](double done) { return progress.show(done); });
}

QString summaryOf(const QString& file, const ImportReport& report) {
    QString text = CommandLine::tr("%1 (%2): added %3").arg(file, report.format, countText(report.kind, report.added));
    text += report.updated > 0 ? CommandLine::tr(", updated %1").arg(report.updated) : QString();
    text += report.alreadyThere > 0 ? CommandLine::tr(", %1 already there").arg(report.alreadyThere) : QString();
    text += report.skipped.count > 0 ? CommandLine::tr(", skipped %1").arg(report.skipped.count) : QString();
    return remarkLines(file, report.skipped, report.warnings) + text + u'\n';
}

int importFiles(const CommandLine& line, StandardStreams& streams) {
    const QStringList files = line.operands(2).mid(1);
    Phone phone(line.phoneOptions(Clock::Kind::Real));
    // One transaction for all, so that a refused file leaves the phone as it was.
    Transaction transaction(phone.stores().database);
    QString summary;
    try {
        for (const QString& file : files) {
            summary += summaryOf(file, importShowingProgress(phone, file, streams));
        }
        transaction.commit();
    } catch (const ScriptError& error) {
        throw UserError(CommandLine::tr("%1\nNothing was imported.").arg(QString::fromStdString(error.detail())));
    }
    streams.printError(summary);
    return 0;
}

int exportData(const CommandLine& line, StandardStreams& streams) {
    const QStringList operands = line.operands(3);
    const QHash<QString, DataKind> kinds{
        {"contacts", DataKind::Contacts}, {"messages", DataKind::Messages}, {"cells", DataKind::Cells}};
    if (!kinds.contains(operands[1]) || operands.size() > 3) {
        line.refuse(CommandLine::tr("export takes contacts, messages or cells, and one file"));
    }
    if (!QFileInfo(line.value("phone")).isDir()) {
        throw UserError(CommandLine::tr("there is no phone in %1").arg(line.value("phone")));
    }
    Phone phone(line.phoneOptions(Clock::Kind::Real));
    const qint64 count = exportFile(phone.stores(), kinds[operands[1]], operands[2]);
    streams.printError(CommandLine::tr("%1: wrote %2\n").arg(operands[2], countText(kinds[operands[1]], count)));
    return 0;
}

int transfer(const CommandLine& line, StandardStreams& streams) {
    const QString direction = line.operands(1).front();
    if (direction != "import" && direction != "export") {
        line.refuse(CommandLine::tr("say import or export, not `%1`").arg(direction));
    }
    if (!line.has("phone")) {
        line.refuse(CommandLine::tr("say with --phone which phone is meant"));
    }
    return direction == "import" ? importFiles(line, streams) : exportData(line, streams);
}

} // namespace

Subcommand phoneCommand() {
    return {"phone",
            "import FILE... --phone DIR\n       mshell phone export contacts|messages|cells FILE --phone DIR",
            CommandLine::tr("Loads contacts, messages or cells into a phone, or saves them from it.\n"
                            "An import finds the kind from the content, and an export the format from the extension."),
            {"phone"},
            transfer};
}

} // namespace mshell

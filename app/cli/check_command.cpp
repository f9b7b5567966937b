#include "app/cli/command_line.h"
#include "app/cli/standard_streams.h"
#include "app/export/report.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"

#include <set>

namespace mshell {
namespace {

int check(const CommandLine& line, StandardStreams& streams) {
    const QStringList paths = line.operands(1);
    Phone phone(line.phoneOptions(Clock::Kind::Virtual));
    // Several scripts may use the same faulty module.
    std::set<std::string> reported;
    Verdict verdict = Verdict::Done;
    const auto report = [&](const std::string& text, Severity severity) {
        verdict = severity == Severity::Error ? Verdict::Refused : verdict;
        if (reported.insert(text).second) {
            streams.printError(QString::fromStdString(text));
        }
    };
    for (const QString& path : paths) {
        try {
            const SourceFile file = ScriptLoader::read(path);
            line.mountDocuments(phone, path);
            const Review review = languageOf(file).check(phone, file);
            for (const Diagnostic& found : review.diagnostics) {
                report(render(found), found.severity);
            }
            if (review.neededVersion.location.source && !line.has("target")) {
                streams.printError(CommandLine::tr("%1 needs %2.\n").arg(path, describe(review.neededVersion)));
            }
        } catch (const UserError& error) {
            report(std::string("mshell: ") + error.what() + "\n", Severity::Error);
        }
    }
    return static_cast<int>(verdict);
}

} // namespace

Subcommand checkCommand() {
    return {"check",
            "SCRIPT...",
            CommandLine::tr("Reports errors and likely mistakes in scripts and modules, without running them."),
            {"phone", "docs", "model", "target"},
            check};
}

} // namespace mshell

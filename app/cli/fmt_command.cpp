#include "app/cli/command_line.h"
#include "app/cli/standard_streams.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"

namespace mshell {
namespace {

Verdict formatFile(const QString& path, bool onlyChecks, StandardStreams& streams) {
    const SourceFile file = ScriptLoader::read(path);
    const Formatting formatting = languageOf(file).format(file);
    for (const Diagnostic& error : formatting.errors) {
        streams.printError(QString::fromStdString(render(error)));
    }
    if (!formatting.errors.empty()) {
        return Verdict::Refused;
    }
    if (formatting.bytes == file.bytes) {
        return Verdict::Done;
    }
    if (onlyChecks) {
        streams.printError(CommandLine::tr("%1 is not formatted\n").arg(path));
        return Verdict::Failed;
    }
    saveFile(path, formatting.bytes);
    return Verdict::Done;
}

int formatFiles(const CommandLine& line, StandardStreams& streams) {
    Verdict worst = Verdict::Done;
    for (const QString& path : line.operands(1)) {
        try {
            worst = std::max(worst, formatFile(path, line.has("check"), streams));
        } catch (const UserError& error) {
            streams.printError(QString("mshell: %1\n").arg(error.what()));
            worst = Verdict::Refused;
        }
    }
    return static_cast<int>(worst);
}

} // namespace

Subcommand fmtCommand() {
    return {"fmt",
            "[--check] FILE...",
            CommandLine::tr("Indents scripts in place, and changes no token and no comment."),
            {"check"},
            formatFiles};
}

} // namespace mshell

#include "tests/bench/process_timing.h"

#include <QProcess>
#include <QTemporaryDir>

namespace mshell::bench {

void Timing::runOnce(const QString& program, const QStringList& arguments, const QProcessEnvironment& environment) {
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardInputFile(QProcess::nullDevice());
    milliseconds = std::min(milliseconds, millisecondsFor([&] {
                                process.start(program, arguments);
                                process.waitForFinished(-1);
                            }));
    output = process.readAllStandardOutput();
    errors = process.readAllStandardError();
}

double millisecondsOfScript(Report& report, const QString& script, int rounds) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("main.m"));
    if (file.open(QIODevice::WriteOnly)) {
        file.write((script + "; print 'done'").toUtf8());
        file.close();
    }
    Timing timing;
    for (int round = 0; round < rounds; ++round) {
        timing.runOnce(MSHELL_PROGRAM, {"run", file.fileName(), "--clock", "virtual"});
    }
    if (timing.output != "done\n") {
        report.fail("a script did not end: " + timing.errors.left(300));
    }
    return timing.milliseconds;
}

} // namespace mshell::bench

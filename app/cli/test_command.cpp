#include "app/cli/command_line.h"
#include "app/cli/standard_streams.h"
#include "app/cli/stop_signals.h"
#include "emulator/phone/phone_error.h"
#include "emulator/scenario/junit.h"

#include <QEventLoop>

namespace mshell {
namespace {

int test(const CommandLine& line, StandardStreams& streams) {
    const QStringList paths = line.operands(0).isEmpty() ? QStringList{"."} : line.operands(0);
    const QStringList files = findTestFiles(paths);
    if (files.isEmpty()) {
        throw UserError(CommandLine::tr("there is no *_test.m in %1").arg(paths.join(", ")));
    }
    const StopSignals stopSignals;
    const PhoneOptions phone = line.phoneOptions(Clock::Kind::Virtual);
    // A wrong model is said once, and not for each test.
    Skin::load(phone.model);
    TestRunner runner({phone, line.timeout()});
    QEventLoop loop;
    std::vector<TestResult> results;
    QObject::connect(&runner, &TestRunner::finished, &loop, &QEventLoop::quit);
    QObject::connect(&stopSignals, &StopSignals::came, &runner, &TestRunner::cancel);
    QObject::connect(&runner, &TestRunner::printed, [&](QStringView text) { streams.print(text); });
    QObject::connect(&runner, &TestRunner::testStarted, [&] { StopSignals::enforceTimeout(line.timeout()); });
    QObject::connect(&runner, &TestRunner::testEnded, [&](const TestResult& result) {
        StopSignals::enforceTimeout(std::nullopt);
        streams.endLine();
        streams.print(
            QString("%1 %2: %3\n").arg(result.verdict == Verdict::Done ? "PASS" : "FAIL", result.file, result.name));
        streams.printError(result.report);
        results.push_back(result);
    });
    for (const QString& file : files) {
        runner.add(loadTests(file));
    }
    loop.exec();

    const auto passed = std::ranges::count(results, Verdict::Done, &TestResult::verdict);
    streams.print(QString("%1 passed, %2 failed\n").arg(passed).arg(std::ssize(results) - passed));
    if (line.has("junit")) {
        saveFile(line.value("junit"), toJUnit(results));
    }
    Verdict worst = Verdict::Done;
    for (const TestResult& result : results) {
        worst = std::max(worst, result.verdict);
    }
    return static_cast<int>(worst);
}

} // namespace

Subcommand testCommand() {
    return {"test",
            "[PATH...]",
            CommandLine::tr("Runs the *_test.m scenarios in files and folders, by default in the current one.\n"
                            "Each test gets a new phone, and the time-out holds for each."),
            {"junit", "model", "target", "clock", "speed", "timeout", "allow-network"},
            test};
}

} // namespace mshell

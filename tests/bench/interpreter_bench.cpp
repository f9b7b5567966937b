#include "tests/bench/process_timing.h"

#include <QDir>
#include <QRegularExpression>

namespace mshell::bench {
namespace {

constexpr int alternatingRounds = 5;

QDir programs() {
    return {MSHELL_SOURCE_DIR "/tests/bench/programs"};
}

void compareWithLua(Report& report) {
    const QFileInfoList scripts = programs().entryInfoList({"*.m"});
    double logToLua = 0;
    double logToLuaJit = 0;
    for (const QFileInfo& script : scripts) {
        const QString twin = programs().filePath(script.baseName() + ".lua");
        Timing m;
        Timing lua;
        Timing luaJit;
        for (int round = 0; round < alternatingRounds; ++round) {
            m.runOnce(MSHELL_PROGRAM, {"run", script.filePath()});
            lua.runOnce("lua5.4", {twin});
            luaJit.runOnce("luajit", {"-joff", twin});
        }
        if (m.output.isEmpty() || m.output != lua.output || m.output != luaJit.output) {
            report.fail(script.baseName() + ": the results differ");
        }
        const QString times = QString::asprintf("m %4.0f, Lua %4.0f, -joff %4.0f ms", m.milliseconds, lua.milliseconds,
                                                luaJit.milliseconds);
        report.figure(script.baseName().leftJustified(12) + times, m.milliseconds / lua.milliseconds, "of Lua", 1.2);
        logToLua += std::log(m.milliseconds / lua.milliseconds) / static_cast<double>(scripts.size());
        logToLuaJit += std::log(m.milliseconds / luaJit.milliseconds) / static_cast<double>(scripts.size());
    }
    report.figure("geometric mean, against Lua 5.4", std::exp(logToLua), "", 0.8);
    report.figure("geometric mean, against luajit -joff", std::exp(logToLuaJit), "", 1);
}

double peakMegabytesOf(const QStringList& command) {
    Timing run;
    run.runOnce("time", QStringList{"--format", "%M"} + command);
    return run.errors.trimmed().toDouble() / 1024;
}

void compareMemory(Report& report) {
    const double m = peakMegabytesOf({MSHELL_PROGRAM, "run", programs().filePath("trees.m")});
    const double lua = peakMegabytesOf({"lua5.4", programs().filePath("trees.lua")});
    report.figure(QString::asprintf("peak memory on trees: m %.0f, Lua %.0f MB", m, lua), m / lua, "of Lua", 1.5);
}

/// `true`, made to load all that `mshell` does.
double millisecondsOfEmptyProgram(int rounds) {
    Timing listing;
    listing.runOnce("ldd", {MSHELL_PROGRAM});
    QStringList libraries;
    for (const auto& match : QRegularExpression("=> (\\S+)").globalMatch(QString::fromLocal8Bit(listing.output))) {
        libraries << match.captured(1);
    }
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LD_PRELOAD", libraries.join(u':'));
    Timing empty;
    for (int round = 0; round < rounds; ++round) {
        empty.runOnce("true", {}, environment);
    }
    return empty.milliseconds;
}

void measureStart(Report& report) {
    constexpr int rounds = 20;
    const double script = millisecondsOfScript(report, "", rounds);
    report.figure("starting and ending a script", script, "ms");
    report.figure("more than an empty program with the same libraries", script - millisecondsOfEmptyProgram(rounds),
                  "ms", 15);
}

void measureInterpreter(Report& report) {
    compareWithLua(report);
    compareMemory(report);
    measureStart(report);
    constexpr int frames = 500;
    const QString drawing =
        "use graph graph.full(true); graph.size(240, 320); for frame=1 to %1 do graph.clear();"
        "for i=1 to 50 do graph.brush(i*5000); graph.rect(i*4, i*5, 30, 20); graph.circle(i*4, 280-i*5, 30);"
        "graph.line(0, i*6, 239, 319-i*6); graph.poly([i, i+40, i+20], [i*5, i*5, i*5+30]) end; graph.show() end";
    report.figure("a script's frame of 200 shapes and a show",
                  millisecondsOfScript(report, drawing.arg(frames)) / frames, "ms", 4);
    report.figure("a day of phone time, waking each second",
                  millisecondsOfScript(report, "for i=1 to 86400 do sleep(1000) end"), "ms", 1000);
}

void compareWithYabasic(Report& report) {
    Timing ours;
    Timing yabasic;
    for (int round = 0; round < alternatingRounds; ++round) {
        ours.runOnce(MSHELL_PROGRAM, {"run", programs().filePath("counting.lis")});
        yabasic.runOnce("yabasic", {programs().filePath("counting.yab")});
    }
    if (ours.output.isEmpty() || ours.output != yabasic.output) {
        report.fail("the results differ");
    }
    report.figure(QString::asprintf("an integer loop: %.0f, yabasic %.0f ms", ours.milliseconds, yabasic.milliseconds),
                  ours.milliseconds / yabasic.milliseconds, "of it", 1);
}

} // namespace

MSHELL_BENCHMARK("interpreter", measureInterpreter);
MSHELL_BENCHMARK("basic", compareWithYabasic);

} // namespace mshell::bench

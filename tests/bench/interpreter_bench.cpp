#include "tests/bench/benchmark.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>

namespace mshell::bench {
namespace {

struct Timing {
    double milliseconds = HUGE_VAL;
    QByteArray output;
};

/// Times a whole process, and keeps the fastest run.
void timeOnce(Timing& timing, const QString& program, const QStringList& arguments) {
    QProcess process;
    const double milliseconds = millisecondsFor([&] {
        process.start(program, arguments);
        process.waitForFinished(-1);
    });
    timing = {std::min(timing.milliseconds, milliseconds), process.readAllStandardOutput()};
}

void compareWithLua(Report& report) {
    constexpr int rounds = 5;
    const QFileInfoList scripts = QDir(MSHELL_SOURCE_DIR "/tests/bench/programs").entryInfoList({"*.m"});
    double logToLua = 0;
    double logToLuaJit = 0;
    for (const QFileInfo& script : scripts) {
        const QString twin = script.dir().filePath(script.baseName() + ".lua");
        Timing m;
        Timing lua;
        Timing luaJit;
        for (int round = 0; round < rounds; ++round) {
            timeOnce(m, MSHELL_PROGRAM, {"run", script.filePath()});
            timeOnce(lua, "lua5.4", {twin});
            timeOnce(luaJit, "luajit", {"-joff", twin});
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
    report.figure("geometric mean, against luajit -joff", std::exp(logToLuaJit), "");
}

double millisecondsOf(Report& report, const QString& script) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("main.m"));
    if (file.open(QIODevice::WriteOnly)) {
        file.write((script + "; print 'done'").toUtf8());
        file.close();
    }
    Timing timing;
    for (int round = 0; round < 3; ++round) {
        timeOnce(timing, MSHELL_PROGRAM, {"run", file.fileName(), "--clock", "virtual"});
    }
    if (timing.output != "done\n") {
        report.fail("the script did not end: " + script);
    }
    return timing.milliseconds;
}

void measure(Report& report) {
    compareWithLua(report);
    report.figure("starting and ending a script", millisecondsOf(report, ""), "ms");
    const QString appending = "s=''; for i=1 to %1 do s+='ab' end";
    report.figure("time for ten times as many appends to a string",
                  millisecondsOf(report, appending.arg(50'000'000)) / millisecondsOf(report, appending.arg(5'000'000)),
                  "times", 15);
    constexpr int frames = 500;
    const QString drawing =
        "use graph graph.full(true); graph.size(240, 320); for frame=1 to %1 do graph.clear();"
        "for i=1 to 50 do graph.brush(i*5000); graph.rect(i*4, i*5, 30, 20); graph.circle(i*4, 280-i*5, 30);"
        "graph.line(0, i*6, 239, 319-i*6); graph.poly([i, i+40, i+20], [i*5, i*5, i*5+30]) end; graph.show() end";
    report.figure("a script's frame of 200 shapes and a show", millisecondsOf(report, drawing.arg(frames)) / frames,
                  "ms", 4);
    report.figure("a day of phone time, waking each second",
                  millisecondsOf(report, "for i=1 to 86400 do sleep(1000) end"), "ms", 1000);
}

} // namespace

MSHELL_BENCHMARK("interpreter", measure);

} // namespace mshell::bench

#include "tests/bench/process_timing.h"

namespace mshell::bench {
namespace {

struct GrowingJob {
    QString what;
    int usualSize;
    std::function<QString(int)> script;
};

std::function<QString(int)> withSize(const QString& script) {
    return [script](int size) { return QString("n=%1; ").arg(size) + script; };
}

QString fileOfFunctions(int count) {
    QString text;
    for (int i = 0; i < count; ++i) {
        text +=
            QString("function f%1(a) if a>%1 then return 'text %1' end; return a+..g%1 end g%1=f%1(%1+1);\n").arg(i);
    }
    return text;
}

std::vector<GrowingJob> growingJobs() {
    const QString words = "s=''; for i=1 to n do s+='word ' end; ";
    const QString keyed = "a=[]; for i=1 to n do a['k'+i]=i end; ";
    const QString numbers = "a=[]; for i=1 to n do append(a, i) end; ";
    return {
        {"building a string at its end", 1'000'000, withSize(words)},
        {"building a string at its start", 1'000'000, withSize("s=''; for i=1 to n do s='word '+s end")},
        {"cutting a string from its start", 500'000, withSize(words + "while s#'' do s=substr(s, 5) end")},
        {"split", 300'000, withSize(words + "a=split(s); b=split(s, ' ')")},
        {"replace", 500'000, withSize(words + "s=replace(s, 'or', 'ORE')")},
        {"index, from match to match", 500'000, withSize(words + "p=0; do p=index(s, 'w', p+1) until p<0")},
        {"index, of a long pattern that nearly matches", 500'000, withSize(words + "p=index(s, substr(s, 0, n)+'x')")},
        {"appending", 1'000'000, withSize(numbers)},
        {"keyed insertion", 200'000, withSize(keyed)},
        {"keyed removal", 200'000,
         withSize("use array " + keyed + "for i=0 to n-1 do array.remove(a, 'k'+(i*7919%n+1)) end")},
        {"taking from the front of an array", 1'000'000,
         withSize("use array " + numbers + "while len(a)>0 do x=a[0]; array.remove(a, 0) end")},
        {"readln", 100'000,
         withSize("use io f=io.create('lines'); for i=1 to n do io.writeln(f, 'line '+i) end; io.close(f);"
                  "f=io.open('lines'); while io.readln(f)#null do end")},
        {"compiling functions and globals", 3'000, fileOfFunctions},
    };
}

void measureGrowth(Report& report) {
    // A quadratic job would take 100 times as long. Outgrowing the processor's caches may explain well over 10.
    constexpr double mostGrowth = 25;
    const double start = millisecondsOfScript(report, "");
    for (const GrowingJob& job : growingJobs()) {
        const double usual = millisecondsOfScript(report, job.script(job.usualSize)) - start;
        const double tenfold = millisecondsOfScript(report, job.script(10 * job.usualSize)) - start;
        report.figure(QString("%1: %2 in %3 ms").arg(job.what).arg(job.usualSize).arg(usual, 0, 'f', 0),
                      tenfold / usual, "times", mostGrowth);
    }
}

} // namespace

MSHELL_BENCHMARK("growth", measureGrowth);

} // namespace mshell::bench

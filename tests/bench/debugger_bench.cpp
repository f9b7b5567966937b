#include "emulator/debug/debugger.h"
#include "emulator/modules/library.h"
#include "emulator/scenario/run.h"
#include "tests/bench/benchmark.h"

#include <cmath>

namespace mshell::bench {
namespace {

enum class Debugging { None, NeverHit, FalseCondition };

/// Each pass of the loop and each call runs right past a line that is never reached.
constexpr const char* guardedLoops = R"(function fib(n)
  if n<0 then
    throw "negative"
  end;
  if n<2 then return n end;
  return fib(n-1)+fib(n-2)
end
sum=0;
for i=1 to %1 do
  if i<0 then
    throw "negative"
  end;
  sum+=fib(6)
end)";

double millisecondsOfLoops(Report& report, int passes, Debugging debugging) {
    Phone phone({.clock = Clock::Kind::Virtual});
    Debugger debugger;
    if (debugging != Debugging::None) {
        debugger.attach(&phone);
        debugger.breakpoints().replace("loops.m", debugging == Debugging::NeverHit
                                                      ? std::vector<BreakpointSpec>{{3}, {11}}
                                                      : std::vector<BreakpointSpec>{{13, "i<0"}});
    }
    Run run(phone, {prepare(phone, {"loops.m", QString(guardedLoops).arg(passes).toStdString()}, Role::Script).launch});
    QObject::connect(&phone.scheduler(), &Scheduler::started, &run, [&] {
        for (const Breakpoint& breakpoint : debugger.breakpoints().all()) {
            if (breakpoint.status != Breakpoint::Status::Bound) {
                report.fail("a breakpoint did not bind");
            }
        }
    });
    QObject::connect(&debugger, &Debugger::paused, &run, [&] { run.finish(Verdict::Failed); });
    return millisecondsFor([&] {
        if (run.exec() != Verdict::Done) {
            report.fail("the script did not run to its end");
        }
    });
}

void measureDebugger(Report& report) {
    constexpr int passes = 500'000;
    constexpr int rounds = 9;
    std::map<Debugging, double> fastest;
    for (int round = 0; round < rounds; ++round) {
        for (const Debugging debugging : {Debugging::None, Debugging::NeverHit, Debugging::FalseCondition}) {
            double& best = fastest.try_emplace(debugging, HUGE_VAL).first->second;
            best = std::min(best, millisecondsOfLoops(report, passes, debugging));
        }
    }
    const double plain = fastest[Debugging::None];
    report.figure("a run with breakpoints that are never hit", fastest[Debugging::NeverHit] / plain, "of a plain one",
                  1.05);
    report.figure("testing a breakpoint's condition", (fastest[Debugging::FalseCondition] - plain) * 1000 / passes,
                  "µs");
}

} // namespace

MSHELL_BENCHMARK("debugger", measureDebugger);

} // namespace mshell::bench

#pragma once

#include "tests/bench/benchmark.h"

#include <QProcessEnvironment>

#include <cmath>

namespace mshell::bench {

/// The fastest of several runs of a whole process.
struct Timing {
    double milliseconds = HUGE_VAL;
    QByteArray output;
    QByteArray errors;

    void runOnce(const QString& program, const QStringList& arguments,
                 const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment());
};

/// What `mshell run` takes for this script, on the virtual clock. It reports a script that does not reach its end.
double millisecondsOfScript(Report& report, const QString& script, int rounds = 3);

} // namespace mshell::bench

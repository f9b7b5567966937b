#include "tests/bench/benchmark.h"

#include <QApplication>

#include <cstdio>

namespace mshell::bench {

void Report::figure(const QString& what, double value, const QString& unit, std::optional<double> atMost) {
    QString line = QString("  %1 %2 %3").arg(what, -56).arg(value, 10, 'f', 3).arg(unit, -6);
    if (atMost) {
        const bool isMet = value <= *atMost;
        line += QString(" target %1%2").arg(*atMost).arg(isMet ? "" : "  MISSED");
        hasFailed_ = hasFailed_ || !isMet;
    }
    std::puts(qUtf8Printable(line));
    std::fflush(stdout);
}

void Report::fail(const QString& why) {
    std::printf("  FAILED: %s\n", qUtf8Printable(why));
    hasFailed_ = true;
}

} // namespace mshell::bench

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const auto& benchmarks = mshell::bench::registry();
    QStringList all;
    for (const auto& entry : benchmarks) {
        all << entry.first;
    }
    mshell::bench::Report report;
    for (const QString& name : argc > 1 ? QApplication::arguments().mid(1) : all) {
        std::puts(qUtf8Printable(name));
        if (all.contains(name)) {
            benchmarks.at(name)(report);
        } else {
            report.fail("no such benchmark; there are: " + all.join(", "));
        }
    }
    return report.hasFailed() ? 1 : 0;
}

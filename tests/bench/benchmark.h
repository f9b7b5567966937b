#pragma once

#include <QElapsedTimer>
#include <QString>

#include <functional>
#include <map>
#include <optional>

namespace mshell::bench {

/// What a window has for one frame at 60 Hz.
constexpr double frameMilliseconds = 16;

/// Prints figures beside their targets, and remembers whether one was missed.
class Report {
public:
    void figure(const QString& what, double value, const QString& unit, std::optional<double> atMost = {});
    void fail(const QString& why);
    bool hasFailed() const { return hasFailed_; }

private:
    bool hasFailed_ = false;
};

inline std::map<QString, std::function<void(Report&)>>& registry() {
    static std::map<QString, std::function<void(Report&)>> benchmarks;
    return benchmarks;
}

/// The mean wall time of `work`, in milliseconds.
inline double millisecondsFor(const std::function<void()>& work, int repeats = 1) {
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < repeats; ++i) {
        work();
    }
    return static_cast<double>(timer.nsecsElapsed()) / 1e6 / repeats;
}

} // namespace mshell::bench

#define MSHELL_BENCHMARK(name, function)                                                                               \
    [[maybe_unused]] static const bool function##IsRegistered = mshell::bench::registry().emplace(name, function).second

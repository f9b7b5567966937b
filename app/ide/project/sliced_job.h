#pragma once

#include <QDeadlineTimer>
#include <QTimer>

#include <functional>

namespace mshell {

/// Does long work in steps from the event loop, so that the window stays alive.
class SlicedJob {
public:
    /// `step` returns whether there is more to do. `finish` follows the last one.
    SlicedJob(std::function<bool()> step, std::function<void()> finish)
        : step_(std::move(step)), finish_(std::move(finish)) {
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { runSlice(); });
    }

    /// The first slice runs at once.
    void start() {
        timer_.start(0);
        runSlice();
    }
    void stop() { timer_.stop(); }
    bool isRunning() const { return timer_.isActive(); }

private:
    void runSlice() {
        constexpr int sliceMs = 10;
        const QDeadlineTimer deadline(sliceMs);
        while (step_()) {
            if (deadline.hasExpired()) {
                return;
            }
        }
        stop();
        finish_();
    }

    std::function<bool()> step_;
    std::function<void()> finish_;
    QTimer timer_;
};

} // namespace mshell

#pragma once

#include "emulator/phone/clock.h"

namespace mshell {

// A frame is one sample of each channel. `framesIn(spanOf(n, rate), rate)` is n.

/// The whole frames that fit into a span, which may be centuries long.
inline qint64 framesIn(Uptime span, int rate) {
    constexpr qint64 second = Uptime::period::den;
    return span.count() / second * rate + span.count() % second * rate / second;
}

inline Uptime spanOf(qint64 frames, int rate) {
    constexpr qint64 second = Uptime::period::den;
    return Uptime(frames / rate * second + (frames % rate * second + rate - 1) / rate);
}

inline double millisecondsOf(qint64 frames, int rate) {
    return static_cast<double>(frames) * 1000 / rate;
}

} // namespace mshell

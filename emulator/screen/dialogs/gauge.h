#pragma once

#include "emulator/screen/input_event.h"

namespace mshell {

/// A whole number from 0 to a maximum, shown as a bar. The user can move it only if it is interactive.
class Gauge {
public:
    /// `maximum` is positive. A value outside the range counts as the nearer end.
    Gauge(int value, int maximum, bool isInteractive);

    int value() const { return value_; }
    int maximum() const { return maximum_; }
    bool isInteractive() const { return isInteractive_; }
    double fraction() const { return 1.0 * value_ / maximum_; }

    void setValue(qint64 value);
    /// Returns whether the key meant something here.
    bool press(KeyId id);

private:
    int value_ = 0;
    int maximum_;
    bool isInteractive_;
    /// Whether the last key was a digit, so that the next one goes on with that number.
    bool isTyping_ = false;
};

} // namespace mshell

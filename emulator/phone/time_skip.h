#pragma once

#include "emulator/phone/clock.h"

#include <QObject>

namespace mshell {

class Phone;

/// Lets time pass as fast as the scripts can follow: whenever they all wait, the clock jumps to the next deadline.
class TimeSkip : public QObject {
    Q_OBJECT

public:
    explicit TimeSkip(Phone& phone);

    /// It comes after what is left of an earlier skip.
    void add(double milliseconds);
    bool isUnderWay() const { return end_.has_value(); }
    void cancel() { end_.reset(); }

private:
    void jump();

    Phone& phone_;
    std::optional<Uptime> end_;
    /// How often in a row the scheduler has yielded with a script still computing.
    int busyRounds_ = 0;
};

} // namespace mshell

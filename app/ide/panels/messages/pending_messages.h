#pragma once

#include "emulator/phone/clock.h"
#include "emulator/phone/event.h"

#include <QTimer>

namespace mshell {

class Phone;

/// The incoming messages that have not reached the phone yet. It posts each delayed one when the phone's clock says
/// so, and counts those that the network holds for want of coverage.
class PendingMessages : public QObject {
    Q_OBJECT

public:
    struct Delayed {
        /// Names it for `cancel`.
        int serial = 0;
        Uptime due{};
        event::Sms sms;
    };

    PendingMessages(Phone& phone, QObject* parent);

    void send(const event::Sms& sms, std::chrono::seconds delay);
    void cancel(int serial);

    /// The next one first.
    const std::vector<Delayed>& delayed() const { return delayed_; }
    int awaitingCoverage() const { return awaitingCoverage_; }

Q_SIGNALS:
    /// Also comes several times a second while a delay runs.
    void changed();
    /// The phone could not take a message.
    void troubled(const QString& text);

private:
    void postDue();
    void post(const event::Sms& sms);

    Phone& phone_;
    std::vector<Delayed> delayed_;
    int lastSerial_ = 0;
    int awaitingCoverage_ = 0;
    QTimer timer_;
};

} // namespace mshell

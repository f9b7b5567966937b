#pragma once

#include "emulator/connections/connection_list.h"

#include <QObject>

namespace mshell {

class Network;

/// The Bluetooth GPS receiver that travels with the phone. Each connection gets a report in NMEA once a second. Reports
/// are made up for the time that has passed, so the clock stops for them only while a script waits for one.
class GpsReceiver : public QObject {
    Q_OBJECT

public:
    static constexpr QStringView address = u"00:0b:0d:00:00:01";
    static constexpr QStringView name = u"GPS";
    static constexpr int channel = 1;
    /// Of what nobody reads, the oldest sentences go.
    static constexpr std::size_t mostUnread = 1 << 20;

    GpsReceiver(const Clock& clock, const Network& network) : clock_(clock), network_(network) {}

    bool isOn() const { return isOn_; }
    /// Switching it off breaks its connections for good.
    void setOn(bool isOn);
    /// Throws ErrCouldNotConnect if it is off, and ErrInUse.
    std::shared_ptr<Connection> open();

    /// This must come before the phone's course changes.
    void catchUp();
    std::optional<Uptime> nextDeadline() const;

Q_SIGNALS:
    void switched();
    void opened();

private:
    class Feed;

    const Clock& clock_;
    const Network& network_;
    ConnectionList<Feed> feeds_;
    bool isOn_ = true;
};

} // namespace mshell

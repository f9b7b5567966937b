#include "emulator/connections/gps_receiver.h"

#include "emulator/formats/nmea_writer.h"
#include "emulator/phone/network.h"

namespace mshell {

using namespace std::chrono_literals;

class GpsReceiver::Feed : public Connection {
public:
    explicit Feed(const Clock& clock)
        : Connection(clock, tr("the GPS receiver"), State::Open), due_(clock.now() + 1s) {}

    Uptime due() const { return due_; }

    bool isFull() const override {
        constexpr std::size_t longestReport = 3 * 82;
        return unread().size() > mostUnread - longestReport;
    }

    void catchUp(const Clock& clock, const Network& network) {
        const Uptime now = clock.now();
        if (now < due_) {
            return;
        }
        // Reports that would be pushed out again need not be made.
        constexpr std::size_t shortestReport = 100;
        due_ += std::max<qint64>(0, (now - due_) / 1s - qint64{mostUnread / shortestReport}) * 1s;
        for (const qint64 unixNow = clock.unixMilliseconds(); due_ <= now; due_ += 1s) {
            receive(nmeaReport(network.fixAt(due_), unixNow - (now - due_) / 1ms));
        }
        if (unread().size() > mostUnread) {
            skip(unread().find('\n', unread().size() - mostUnread - 1) + 1);
        }
    }

private:
    void send(std::string_view /*bytes*/) override {}

    Uptime due_;
};

void GpsReceiver::setOn(bool isOn) {
    if (!isOn) {
        feeds_.breakOff(tr("it was switched off"));
    }
    if (std::exchange(isOn_, isOn) != isOn) {
        Q_EMIT switched();
    }
}

std::shared_ptr<Connection> GpsReceiver::open() {
    if (!isOn_) {
        throwError(Error::ErrCouldNotConnect, tr("the GPS receiver is switched off"));
    }
    feeds_.requireRoom();
    auto feed = std::make_shared<Feed>(clock_);
    feeds_.add(feed);
    Q_EMIT opened();
    return feed;
}

void GpsReceiver::catchUp() {
    feeds_.forEach([this](Feed& feed) { feed.catchUp(clock_, network_); });
}

std::optional<Uptime> GpsReceiver::nextDeadline() const {
    std::optional<Uptime> next;
    feeds_.forEach([&](const Feed& feed) { next = feed.isAwaited() ? earlier(next, feed.due()) : next; });
    return next;
}

} // namespace mshell

#include "app/ide/panels/messages/pending_messages.h"

#include "emulator/phone/phone.h"

#include <algorithm>

namespace mshell {

PendingMessages::PendingMessages(Phone& phone, QObject* parent) : QObject(parent), phone_(phone) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &PendingMessages::postDue);
    connect(&phone, &Phone::posted, this, [this](const Event& event) {
        if (std::holds_alternative<event::Sms>(event) && !phone_.network().reception().hasCoverage) {
            ++awaitingCoverage_;
            Q_EMIT changed();
        }
    });
    connect(&phone, &Phone::wasReset, this, [this] {
        delayed_.clear();
        awaitingCoverage_ = 0;
        Q_EMIT changed();
    });
    connect(&phone.network(), &Network::changed, this, [this] {
        if (phone_.network().reception().hasCoverage && std::exchange(awaitingCoverage_, 0) > 0) {
            Q_EMIT changed();
        }
    });
}

void PendingMessages::send(const event::Sms& sms, std::chrono::seconds delay) {
    const Uptime due = phone_.clock().now() + delay;
    const auto later =
        std::find_if(delayed_.begin(), delayed_.end(), [&](const Delayed& other) { return other.due > due; });
    delayed_.insert(later, {++lastSerial_, due, sms});
    postDue();
}

void PendingMessages::cancel(int serial) {
    std::erase_if(delayed_, [serial](const Delayed& message) { return message.serial == serial; });
    Q_EMIT changed();
}

void PendingMessages::postDue() {
    using std::chrono::milliseconds;
    while (!delayed_.empty() && delayed_.front().due <= phone_.clock().now()) {
        const event::Sms sms = delayed_.front().sms;
        delayed_.erase(delayed_.begin());
        post(sms);
    }
    if (!delayed_.empty()) {
        // The clock can be skipped ahead, so it is looked at often.
        const auto left = std::chrono::ceil<milliseconds>(delayed_.front().due - phone_.clock().now());
        timer_.start(std::clamp(left, milliseconds(0), milliseconds(100)));
    }
    Q_EMIT changed();
}

void PendingMessages::post(const event::Sms& sms) {
    try {
        phone_.post(sms);
    } catch (const ScriptError& error) {
        Q_EMIT troubled(tr("The phone could not take the message: %1.").arg(QString::fromStdString(error.detail())));
    }
}

} // namespace mshell

#include "emulator/connections/connection.h"

#include "emulator/phone/phone_error.h"

namespace mshell {

void Connection::requireSound() const {
    if (hasFailed()) {
        throwError(state_ == State::Refused ? Error::ErrCouldNotConnect : Error::ErrDisconnected,
                   peer_ + ": " + failure_);
    }
}

void Connection::write(std::string_view bytes) {
    requireSound();
    if (bytes.empty()) {
        return;
    }
    if (state_ == State::Ended) {
        constexpr double roundTripMilliseconds = 100;
        rejectedFrom_ = rejectedFrom_.value_or(clock_.after(roundTripMilliseconds));
        if (clock_.now() >= *rejectedFrom_) {
            throwError(Error::ErrDisconnected, peer_ + " has closed the connection");
        }
    } else if (backlog() > capacity) {
        throwError(Error::ErrOverflow, peer_ + " does not take what it is sent");
    } else {
        send(bytes);
    }
}

void Connection::breakOff(const QString& reason) {
    if (isLive()) {
        state_ = state_ == State::Connecting ? State::Refused : State::Broken;
        failure_ = reason;
        received_ = {};
        release();
    }
}

} // namespace mshell

#include "emulator/basic/keypad.h"

#include "emulator/phone/phone.h"

namespace mshell::basic {

Keypad::Keypad(Script& script) : script_(script) {
    script.view().setKeyMode(KeyMode::Held);
    connect(&script.phone(), &Phone::applied, this, &Keypad::follow);
}

void Keypad::follow() {
    const std::vector<KeyId>& held = script_.view().commands().heldKeys();
    if (held == held_) {
        return;
    }
    if (held.size() > held_.size()) {
        stroke_ = Stroke{held.back(), script_.phone().clock().now()};
    } else if (stroke_ && stroke_->isReported) {
        stroke_.reset();
    }
    held_ = held;
    ++changeCount_;
}

std::optional<KeyId> Keypad::key() const {
    if (stroke_ && script_.phone().clock().now() - stroke_->start < shortestStroke) {
        return stroke_->id;
    }
    return held_.empty() ? std::nullopt : std::optional(held_.back());
}

void Keypad::noteReported() {
    if (stroke_) {
        stroke_->isReported = true;
    }
}

bool Keypad::noteLook() {
    // More than a turn of a game's loop needs for all its keys.
    constexpr int mostLooks = 32;
    if (++looks_ < mostLooks) {
        return false;
    }
    const std::optional<KeyId> before = key();
    noteRest();
    return key() == before;
}

void Keypad::noteRest() {
    looks_ = 0;
    if (stroke_ && stroke_->isReported) {
        stroke_.reset();
    }
}

} // namespace mshell::basic

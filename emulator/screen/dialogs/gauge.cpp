#include "emulator/screen/dialogs/gauge.h"

#include <algorithm>

namespace mshell {

Gauge::Gauge(int value, int maximum, bool isInteractive) : maximum_(maximum), isInteractive_(isInteractive) {
    setValue(value);
}

void Gauge::setValue(qint64 value) {
    value_ = static_cast<int>(std::clamp<qint64>(value, 0, maximum_));
    isTyping_ = false;
}

bool Gauge::press(KeyId id) {
    if (!isInteractive_) {
        return false;
    }
    const qint64 value = value_;
    if (const std::optional<int> digit = digitOn(id)) {
        const qint64 longer = value * 10 + *digit;
        setValue(isTyping_ && longer <= maximum_ ? longer : *digit);
        isTyping_ = true;
        return true;
    }
    const int stride = std::max(maximum_ / 10, 1);
    switch (id.key) {
    case Key::Left:
    case Key::Right:
        setValue(value + (id.key == Key::Left ? -1 : 1));
        return true;
    case Key::Down:
    case Key::Up:
        setValue(value + (id.key == Key::Down ? -stride : stride));
        return true;
    case Key::Home:
    case Key::End:
        setValue(id.key == Key::Home ? 0 : maximum_);
        return true;
    default:
        return false;
    }
}

} // namespace mshell

#include "emulator/skin/pc_keyboard.h"

#include <QKeyEvent>

#include <array>

namespace mshell {
namespace {

constexpr std::array<std::pair<Qt::Key, Key>, 18> specialKeys{{
    {Qt::Key_Left, Key::Left},
    {Qt::Key_Right, Key::Right},
    {Qt::Key_Up, Key::Up},
    {Qt::Key_Down, Key::Down},
    {Qt::Key_F1, Key::LeftSoft},
    {Qt::Key_F2, Key::RightSoft},
    {Qt::Key_F3, Key::Apps},
    {Qt::Key_Backspace, Key::Clear},
    {Qt::Key_Return, Key::Enter},
    {Qt::Key_Enter, Key::Enter},
    {Qt::Key_Escape, Key::Escape},
    {Qt::Key_Delete, Key::Delete},
    {Qt::Key_Tab, Key::Tab},
    {Qt::Key_Backtab, Key::Backtab},
    {Qt::Key_Home, Key::Home},
    {Qt::Key_End, Key::End},
    {Qt::Key_PageUp, Key::PageUp},
    {Qt::Key_PageDown, Key::PageDown},
}};

constexpr std::chrono::milliseconds doubtSpan{20};

quint32 physicalKey(const QKeyEvent& event) {
    return event.nativeScanCode() != 0 ? event.nativeScanCode() : static_cast<quint32>(event.key());
}

} // namespace

std::optional<KeyId> keyFromPc(const QKeyEvent& event) {
    // Ctrl+Enter confirms a form also from a multi-line field, where Enter starts a new line.
    if (event.modifiers().testFlag(Qt::ControlModifier) &&
        (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)) {
        return KeyId{Key::LeftSoft};
    }
    if (event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return std::nullopt;
    }
    for (const auto& [pcKey, key] : specialKeys) {
        if (event.key() == pcKey) {
            return KeyId{key};
        }
    }
    const std::u32string text = event.text().toStdU32String();
    if (text.size() == 1 && QChar::isPrint(text.front())) {
        return KeyId{Key::Character, text.front()};
    }
    return std::nullopt;
}

PcKeyboard::PcKeyboard() {
    doubtTimer_.setSingleShot(true);
    connect(&doubtTimer_, &QTimer::timeout, this, &PcKeyboard::confirmRelease);
}

bool PcKeyboard::press(const QKeyEvent& event) {
    if (doubtful_ && doubtful_->physicalKey == physicalKey(event) && doubtful_->timestamp == event.timestamp()) {
        doubtful_.reset();
    }
    confirmRelease();
    if (const auto held = held_.find(physicalKey(event)); held != held_.end()) {
        Q_EMIT key(held->second, KeyAction::Repeat);
        return true;
    }
    const std::optional<KeyId> id = keyFromPc(event);
    if (id) {
        held_.emplace(physicalKey(event), *id);
        Q_EMIT key(*id, KeyAction::Press);
    }
    return id.has_value();
}

bool PcKeyboard::release(const QKeyEvent& event) {
    confirmRelease();
    if (!held_.contains(physicalKey(event))) {
        return false;
    }
    if (!event.isAutoRepeat()) {
        doubtful_ = DoubtfulRelease{physicalKey(event), event.timestamp()};
        // An event that no real key made is never part of a repeat.
        if (event.nativeScanCode() == 0) {
            confirmRelease();
        } else {
            doubtTimer_.start(doubtSpan);
        }
    }
    return true;
}

void PcKeyboard::releaseAll() {
    doubtful_.reset();
    for (const auto& held : std::exchange(held_, {})) {
        Q_EMIT key(held.second, KeyAction::Release);
    }
}

std::vector<KeyId> PcKeyboard::heldKeys() const {
    std::vector<KeyId> keys;
    keys.reserve(held_.size());
    for (const auto& held : held_) {
        keys.push_back(held.second);
    }
    return keys;
}

void PcKeyboard::confirmRelease() {
    if (const auto release = std::exchange(doubtful_, std::nullopt)) {
        Q_EMIT key(held_.extract(release->physicalKey).mapped(), KeyAction::Release);
    }
}

} // namespace mshell

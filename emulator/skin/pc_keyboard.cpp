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

} // namespace mshell

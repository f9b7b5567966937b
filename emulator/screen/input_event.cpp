#include "emulator/screen/input_event.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <string_view>

namespace mshell {
namespace {

struct NamedKey {
    Key key;
    const char* name;
    int keyCode;
    int scanCode;
};

constexpr std::array<NamedKey, 20> namedKeys{{
    {Key::Left, "left", 63495, 14},
    {Key::Right, "right", 63496, 15},
    {Key::Up, "up", 63497, 16},
    {Key::Down, "down", 63498, 17},
    {Key::Go, "go", 63557, 167},
    {Key::LeftSoft, "leftsoft", 63554, 164},
    {Key::RightSoft, "rightsoft", 63555, 165},
    {Key::Clear, "clear", 8, 1},
    {Key::Apps, "apps", 0, 0},
    {Key::Call, "call", 0, 0},
    {Key::HangUp, "hangup", 0, 0},
    {Key::Enter, "enter", 0, 0},
    {Key::Escape, "escape", 0, 0},
    {Key::Delete, "delete", 0, 0},
    {Key::Tab, "tab", 0, 0},
    {Key::Backtab, "backtab", 0, 0},
    {Key::Home, "home", 0, 0},
    {Key::End, "end", 0, 0},
    {Key::PageUp, "pageup", 0, 0},
    {Key::PageDown, "pagedown", 0, 0},
}};

constexpr std::u32string_view keypad = U"0123456789*#";
constexpr int hashScanCode = 127;

const NamedKey* findNamed(Key key) {
    const auto* found = std::ranges::find(namedKeys, key, &NamedKey::key);
    return found == namedKeys.end() ? nullptr : found;
}

} // namespace

std::optional<KeyId> keyNamed(const QString& name) {
    for (const NamedKey& named : namedKeys) {
        if (name == QLatin1String(named.name)) {
            return KeyId{named.key};
        }
    }
    const std::u32string characters = name.toStdU32String();
    if (characters.size() != 1 || !QChar::isPrint(characters.front())) {
        return std::nullopt;
    }
    return phoneKeyFor({Key::Character, characters.front()});
}

QString keyName(KeyId id) {
    const NamedKey* named = findNamed(id.key);
    return named ? QString(named->name) : QString::fromUcs4(&id.character, 1);
}

QString phoneKeyNames() {
    QStringList names;
    for (const NamedKey& named : namedKeys) {
        if (isPhoneKey({named.key})) {
            names << named.name;
        }
    }
    for (const char32_t character : keypad) {
        names << keyName({Key::Keypad, character});
    }
    return names.join(", ");
}

bool isPhoneKey(KeyId id) {
    return id.key <= Key::Keypad;
}

KeyId phoneKeyFor(KeyId id) {
    switch (id.key) {
    case Key::Enter:
        return {Key::Go};
    case Key::Escape:
        return {Key::RightSoft};
    case Key::Delete:
        return {Key::Clear};
    case Key::Character:
        return keypad.find(id.character) == std::u32string_view::npos ? id : KeyId{Key::Keypad, id.character};
    default:
        return id;
    }
}

std::optional<int> digitOn(KeyId id) {
    return id.character >= U'0' && id.character <= U'9' ? std::optional<int>(id.character - U'0') : std::nullopt;
}

int keyCode(KeyId id) {
    const NamedKey* named = findNamed(phoneKeyFor(id).key);
    return named ? named->keyCode : static_cast<int>(id.character);
}

int scanCode(KeyId id) {
    if (const NamedKey* named = findNamed(phoneKeyFor(id).key)) {
        return named->scanCode;
    }
    return id.character == U'#' ? hashScanCode : static_cast<int>(QChar::toUpper(id.character));
}

} // namespace mshell

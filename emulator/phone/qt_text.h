#pragma once

#include <QString>

#include <string_view>

// Scripts and Qt both hold text as UTF-16, so it crosses over unit for unit.
namespace mshell {

inline QString toQString(std::u16string_view text) {
    return QStringView(text).toString();
}

inline std::u16string_view unitsOf(QStringView text) {
    return {text.utf16(), static_cast<std::size_t>(text.size())};
}

} // namespace mshell

#pragma once

#include <QString>

#include <optional>

namespace mshell {

/// How well a path fits what was typed, or nothing if it lacks those letters in that order. Case and spaces do not
/// count. Letters in the file's name, at the starts of words and in runs score higher.
std::optional<int> fuzzyScore(QStringView typed, QStringView path);

} // namespace mshell

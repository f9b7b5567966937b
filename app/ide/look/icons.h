#pragma once

#include <QIcon>

namespace mshell {

/// The icon `resources/icons/NAME.svg`, which follows the theme: the colours `currentColor`, `errorColor`,
/// `warningColor`, `successColor` and `accentColor` in it are the palette's when it is drawn.
QIcon themedIcon(const QString& name);

} // namespace mshell

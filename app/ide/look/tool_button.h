#pragma once

#include <QToolButton>

namespace mshell {

/// A flat button with a `themedIcon`. `meaning` is its tip, and what a screen reader says.
QToolButton* makeToolButton(const QString& icon, const QString& meaning, QWidget* parent);
/// A small flat button that shows and triggers an action.
QToolButton* makeToolButton(QAction* action, const QString& objectName);

} // namespace mshell

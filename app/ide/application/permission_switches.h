#pragma once

#include <QList>

#include <utility>

class QCheckBox;
class QGridLayout;

namespace mshell {

/// Adds a row for each permission: a check box, and what it lets scripts do. Returns the boxes with their bits.
QList<std::pair<unsigned, QCheckBox*>> addPermissionSwitches(QGridLayout& grid);

} // namespace mshell

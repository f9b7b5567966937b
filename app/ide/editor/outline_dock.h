#pragma once

#include "interpreter/vm/assistance.h"

#include <QDockWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// Lists the classes, functions, constants and globals of one file, and marks the one that the cursor is in.
class OutlineDock : public QDockWidget {
    Q_OBJECT

public:
    explicit OutlineDock(QWidget* parent = nullptr);

    void setEntries(std::vector<OutlineEntry> entries);
    void followCursor(std::uint32_t offset);

Q_SIGNALS:
    /// Its declaration is where it was when the entries were set.
    void chosen(const mshell::OutlineEntry& entry);

private:
    QTreeWidget* tree_;
    std::vector<OutlineEntry> entries_;
    /// One for each entry.
    QStringList labels_;
    QList<QTreeWidgetItem*> items_;
};

} // namespace mshell

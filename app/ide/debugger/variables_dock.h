#pragma once

#include "app/ide/debugger/inspection.h"

#include <QDockWidget>

class QLabel;
class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// The watches and the variables of the chosen frame, as one tree that is read as it is opened and stays open from
/// pause to pause. Values can be edited in place.
class VariablesDock : public QDockWidget {
    Q_OBJECT

public:
    VariablesDock(Inspection& inspection, QWidget* parent);

    const QStringList& watches() const { return watches_; }
    void setWatches(const QStringList& watches);
    void addWatch(const QString& expression);

Q_SIGNALS:
    void watchesChanged();

private:
    class Row;
    class Delegate;

    void addActions();
    void refill();
    void addWatches();
    Row* addRow(QTreeWidgetItem* parent, const Variable& variable, bool isOpenAtFirst = false);
    void fill(Row& row);
    /// Opens and selects the new rows as their like were before.
    void restoreRows();
    void commit(const QModelIndex& index, const QString& text);
    void copyValue();
    void showTrouble(const QString& text);
    Row* currentRow() const;

    Inspection& inspection_;
    QTreeWidget* tree_;
    QLabel* trouble_;
    QStringList watches_;
    /// What the user has opened and closed, by the rows' paths.
    QHash<QString, bool> isOpen_;
    QString currentPath_;
    /// The new rows, each with whether to open it.
    std::vector<std::pair<Row*, bool>> pending_;
};

} // namespace mshell

#pragma once

#include <QDockWidget>

class QTreeView;

namespace mshell {

class ActivityModel;
class Phone;

/// The timeline of what happened on the phone, with a search and a choice of kinds.
class ActivityDock : public QDockWidget {
    Q_OBJECT

public:
    explicit ActivityDock(Phone& phone, QWidget* parent = nullptr);

private:
    /// The rows that show, or the chosen ones among them, a line for each.
    QString textOfRows(bool onlyChosen) const;
    void save();

    ActivityModel* model_;
    QTreeView* view_;
};

} // namespace mshell

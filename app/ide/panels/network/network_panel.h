#pragma once

#include "app/ide/panels/data_panel.h"
#include "emulator/phone/event.h"
#include "emulator/store/cell_store.h"

namespace mshell {

class CellModel;
class Phone;
class PlanView;

/// The table of cells, their plan, and the controls for the reception and the route.
class NetworkPanel : public DataPanel {
    Q_OBJECT

public:
    explicit NetworkPanel(Phone& phone, QWidget* parent = nullptr);

    /// A route among them is loaded, and the others are imported.
    void importFiles(const QStringList& paths) override;

protected:
    void addRecord() override;
    void removeRecords(const QList<RecordId>& ids) override;

private:
    void setUpTable();
    void connectPlan();
    QWidget* makeControls();
    /// Tells in the notice bar what the phone refuses.
    void attempt(const std::function<void()>& act);
    void post(const Event& event);
    void serve(RecordId id);
    void addCellAt(const QGeoCoordinate& place);
    void showChoice();
    void askForRoute();
    void loadRoute(const QString& path);

    Phone& phone_;
    CellStore& cells_;
    CellModel* model_;
    PlanView* plan_;
    RecordId chosen_ = 0;
    QString routeFolder_;
};

} // namespace mshell

#include "app/ide/panels/network/network_panel.h"

#include "app/ide/panels/network/cell_model.h"
#include "app/ide/panels/network/plan_painter.h"
#include "app/ide/panels/network/plan_view.h"
#include "app/ide/panels/network/reception_box.h"
#include "app/ide/panels/network/route_box.h"
#include "emulator/formats/gpx.h"
#include "emulator/formats/nmea.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QScrollArea>
#include <QSplitter>

namespace mshell {
namespace {

/// A file that cannot be read is left to the import, which says why.
bool holdsRoute(const QString& path) {
    try {
        const InputFile file(path, InputFile::load(path));
        return isGpx(file) || isNmea(file);
    } catch (const ScriptError&) {
        return false;
    }
}

} // namespace

NetworkPanel::NetworkPanel(Phone& phone, QWidget* parent)
    : DataPanel(phone.stores(), DataKind::Cells, parent), phone_(phone), cells_(phone.stores().cells),
      model_(new CellModel(phone, history(), this)), plan_(new PlanView(phone.network(), cells_)),
      routeFolder_(QDir::homePath()) {
    setRecords(*model_);
    setUpTable();
    connectPlan();
    connect(&phone, &Phone::wasReset, &history(), &QUndoStack::clear);
    auto* side = new QWidget;
    auto* row = new QHBoxLayout(side);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(plan_, 1);
    row->addWidget(makeControls());
    addSideWidget(side, 1);
    findChild<QSplitter*>()->setSizes({480, 570});
}

void NetworkPanel::setUpTable() {
    RecordView& table = view();
    table.setObjectName("cells");
    table.setAccessibleName(tr("Known cells"));
    table.setEmptyText(tr("No cells. Add one, or import a table such as OpenCellID's."));
    table.setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::SelectedClicked);
    table.horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table.horizontalHeader()->setSortIndicatorClearable(true);
    table.setSortingEnabled(true);
    int column = 0;
    for (const char* widest : {"0000000", "00000", "000", "000", "Fable Mobile", "-00.0000", "-000.0000", "00000"}) {
        const QString title = table.model()->headerData(column, Qt::Horizontal).toString();
        const int width = std::max(fontMetrics().horizontalAdvance(widest), fontMetrics().horizontalAdvance(title));
        table.setColumnWidth(column++, width + 10);
    }

    const auto serveCurrent = [this] { serve(view().currentId()); };
    connect(&table, &RecordView::doubleClicked, this, serveCurrent);
    addRowAction(tr("Edit"), Qt::Key_F2, [this] { view().edit(view().currentIndex()); });
    addRowAction(tr("Make This the Serving Cell"), Qt::Key_Return, serveCurrent);
    addRowAction(tr("Move the Phone Here"), Qt::SHIFT | Qt::Key_Return,
                 [this] { attempt([this] { phone_.post(event::Move{cells_.get(view().currentId()).position()}); }); });
    connect(&table, &RecordView::choiceChanged, this, &NetworkPanel::showChoice);
    connect(&phone_.network(), &Network::changed, table.viewport(), qOverload<>(&QWidget::update));
}

void NetworkPanel::connectPlan() {
    connect(plan_, &PlanView::moveWanted, this, [this](const QGeoCoordinate& place) { post(event::Move{place}); });
    connect(plan_, &PlanView::cellClicked, this, [this](RecordId id) { reveal({id}); });
    connect(plan_, &PlanView::serviceWanted, this, &NetworkPanel::serve);
    connect(plan_, &PlanView::cellWanted, this, &NetworkPanel::addCellAt);
    connect(&phone_, &Phone::wasReset, plan_, &PlanView::fit);
}

QWidget* NetworkPanel::makeControls() {
    auto* controls = new QWidget;
    auto* reception = new ReceptionBox(phone_.network(), phone_.gps(), controls);
    auto* route = new RouteBox(phone_.network(), controls);
    auto* rule = new QFrame(controls);
    rule->setFrameShape(QFrame::HLine);
    rule->setForegroundRole(QPalette::Mid);
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins(8, 4, 6, 2);
    column->setSpacing(3);
    column->addWidget(reception);
    column->addWidget(rule);
    column->addWidget(route);
    column->addStretch();
    connect(reception, &ReceptionBox::wanted, this, [this](const Event& event) {
        post(event);
        if (const auto* move = std::get_if<event::Move>(&event)) {
            plan_->reveal(move->position);
        }
    });
    connect(reception, &ReceptionBox::troubled, &history(), &EditHistory::troubled);
    connect(route, &RouteBox::wanted, this, &NetworkPanel::post);
    connect(route, &RouteBox::openWanted, this, &NetworkPanel::askForRoute);

    auto* area = new QScrollArea;
    area->setWidget(controls);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFixedWidth(fontMetrics().horizontalAdvance("Position  -00.00000, -000.00000") + 30);
    return area;
}

void NetworkPanel::attempt(const std::function<void()>& act) {
    try {
        act();
    } catch (const ScriptError& error) {
        notice().tell(NoticeBar::Kind::Trouble, QString::fromStdString(error.detail()));
    }
}

void NetworkPanel::post(const Event& event) {
    attempt([&] { phone_.post(event); });
}

void NetworkPanel::serve(RecordId id) {
    attempt([&] {
        const Cell cell = cells_.get(id);
        const auto& [mcc, mnc, lac, cid] = cell.identity;
        const QString name = Network::operatorNameOf(cell);
        phone_.post(event::CellChange{cid, lac, mcc, mnc, std::nullopt, name, name});
    });
}

void NetworkPanel::addRecord() {
    addCellAt(plan_->projection().placeAt(
        plan_->rect().contains(plan_->phonePoint().toPoint()) ? plan_->phonePoint() : plan_->rect().center()));
}

void NetworkPanel::addCellAt(const QGeoCoordinate& place) {
    attempt([&] {
        // It joins the network that the phone is in, with a range that suits the plan's scale.
        const Reception& reception = phone_.network().reception();
        const double metres = 40 * plan_->projection().metresPerPixel();
        const double power = std::pow(10, std::floor(std::log10(metres)));
        Cell cell{reception.cell, std::round(place.latitude() * 1e6) / 1e6, std::round(place.longitude() * 1e6) / 1e6,
                  std::round(metres / power) * power, reception.longName};
        // The steps grow, since a table may have a long run of ids.
        for (int tries = 0; cells_.find(cell.identity); ++tries) {
            cell.identity.cid += 1 + tries / 20;
        }
        if (const RecordId id = history().add(cells_, cell, tr("Add Cell"))) {
            reveal({id});
        }
    });
}

void NetworkPanel::removeRecords(const QList<RecordId>& ids) {
    history().remove(cells_, ids, ids.size() == 1 ? tr("Delete Cell") : tr("Delete Cells"));
}

void NetworkPanel::showChoice() {
    const RecordId id = view().hasSelection() ? view().currentId() : 0;
    plan_->setSelectedCell(id != 0 ? std::optional(id) : std::nullopt);
    if (std::exchange(chosen_, id) != id && id != 0) {
        plan_->reveal(model_->record(id).position());
    }
}

void NetworkPanel::importFiles(const QStringList& paths) {
    QStringList routes;
    QStringList others;
    for (const QString& path : paths) {
        (holdsRoute(path) ? routes : others) << path;
    }
    if (routes.size() > 1) {
        notice().tell(NoticeBar::Kind::Trouble, tr("Nothing was loaded. The phone follows one route at a time."));
        return;
    }
    if (!routes.isEmpty()) {
        loadRoute(routes.front());
    }
    if (!others.isEmpty()) {
        const QObject listener;
        connect(&cells_, &Store::changed, &listener, [this] { plan_->fit(); });
        DataPanel::importFiles(others);
    }
}

void NetworkPanel::askForRoute() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open a Route"), routeFolder_, tr("Routes (*.gpx *.nmea *.nma *.log *.txt *.gz);;All files (*)"));
    if (!path.isEmpty()) {
        routeFolder_ = QFileInfo(path).path();
        loadRoute(path);
    }
}

void NetworkPanel::loadRoute(const QString& path) {
    attempt([&] {
        const Route route = readRouteFile(path);
        const QString name = QFileInfo(path).fileName();
        phone_.post(event::RouteStart{route.track, 0, 0, name});
        plan_->fitRoute();
        const QString details = remarkLines(name, route.skipped, route.warnings);
        const QString text =
            details.isEmpty() ? tr("%1: a route of %2.") : tr("%1: a route of %2. Not all of it could be used.");
        notice().tell(details.isEmpty() ? NoticeBar::Kind::Success : NoticeBar::Kind::Trouble,
                      text.arg(name, distanceText(route.track.length())), details);
    });
}

} // namespace mshell

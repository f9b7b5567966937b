#include "app/ide/panels/device/device_panel.h"

#include "app/ide/panels/device/clock_box.h"
#include "app/ide/panels/device/drive_browser.h"
#include "app/ide/panels/device/identity_box.h"
#include "app/ide/panels/device/permissions_box.h"
#include "app/ide/panels/notice_bar.h"
#include "app/ide/run/run_controller.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QSplitter>

namespace mshell {

DevicePanel::DevicePanel(RunController& controller, QWidget* parent) : QWidget(parent) {
    Phone& phone = controller.phone();
    auto* splitter = new QSplitter(this);
    auto* notice = new NoticeBar(this);
    const auto tell = [notice](const QString& text) {
        if (text.isEmpty()) {
            notice->hide();
        } else {
            notice->tell(NoticeBar::Kind::Trouble, text);
        }
    };

    auto* boxes = new QWidget;
    auto* row = new QHBoxLayout(boxes);
    row->setContentsMargins(8, 6, 8, 2);
    row->setSpacing(18);
    for (DeviceBox* box : std::initializer_list<DeviceBox*>{new IdentityBox(controller), new ClockBox(phone),
                                                            new PermissionsBox(phone)}) {
        row->addWidget(box);
        connect(box, &DeviceBox::troubled, notice, tell);
    }
    row->addStretch();
    auto* area = new QScrollArea(splitter);
    area->setWidget(boxes);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);

    auto* browser = new DriveBrowser(phone, splitter);
    connect(browser, &DriveBrowser::troubled, notice, tell);
    connect(browser, &DriveBrowser::editWanted, this, &DevicePanel::editWanted);
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({boxes->minimumSizeHint().width() + 16, 1});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addWidget(notice);
    setFocusProxy(boxes->findChild<QWidget*>("deviceModel"));
}

} // namespace mshell

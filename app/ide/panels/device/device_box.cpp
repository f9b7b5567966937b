#include "app/ide/panels/device/device_box.h"

#include "emulator/phone/phone.h"

#include <QGridLayout>
#include <QLabel>

namespace mshell {

DeviceBox::DeviceBox(Phone& phone, const QString& title, QWidget* parent)
    : QWidget(parent), phone_(phone), grid_(new QGridLayout) {
    setAccessibleName(title);
    auto* heading = new QLabel(title, this);
    QFont bold;
    bold.setBold(true);
    heading->setFont(bold);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(heading);
    column->addLayout(grid_);
    column->addStretch();
}

void DeviceBox::post(const Event& event) {
    try {
        phone_.post(event);
        Q_EMIT troubled({});
    } catch (const ScriptError& error) {
        Q_EMIT troubled(tr("Nothing was changed: %1.").arg(QString::fromStdString(error.detail())));
    }
}

} // namespace mshell

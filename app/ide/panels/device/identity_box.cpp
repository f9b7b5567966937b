#include "app/ide/panels/device/identity_box.h"

#include "app/ide/panels/device/clock_box.h"
#include "app/ide/run/model_chooser.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/sample_phone.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>

namespace mshell {

IdentityBox::IdentityBox(RunController& controller, QWidget* parent)
    : DeviceBox(controller.phone(), tr("Phone"), parent) {
    auto* models = new ModelChooser(controller, this);
    models->setObjectName("deviceModel");
    grid().addWidget(new QLabel(tr("Model")), 0, 0);
    grid().addWidget(models, 0, 1);
    addField("imei", tr("IMEI"), &Identity::imei, &event::IdentityChange::imei);
    addField("imsi", tr("IMSI"), &Identity::imsi, &event::IdentityChange::imsi);
    addField("number", tr("Number"), &Identity::number, &event::IdentityChange::number);
    addBattery();
    auto* reset = new QPushButton(tr("Reset…"), this);
    reset->setObjectName("reset");
    reset->setAccessibleName(tr("Reset the phone"));
    grid().addWidget(reset, grid().rowCount(), 1);
    connect(reset, &QPushButton::clicked, this, &IdentityBox::askToReset);
}

void IdentityBox::addField(const QString& name, const QString& label, QString Identity::*shown,
                           std::optional<QString> event::IdentityChange::*changed) {
    auto* field = new QLineEdit(phone().identity().*shown, this);
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setToolTip(tr("What scripts read as gsm.%1").arg(name));
    field->setMinimumWidth(fontMetrics().horizontalAdvance(QString(17, u'0')));
    field->setAcceptDrops(false);
    const int row = grid().rowCount();
    grid().addWidget(new QLabel(label), row, 0);
    grid().addWidget(field, row, 1);

    connect(&phone(), &Phone::settingsChanged, field, [=, this] {
        if (!field->isModified()) {
            field->setText(phone().identity().*shown);
        }
    });
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        // People group digits when they write them.
        const QString digits = field->text().remove(QRegularExpression(R"([\s\p{Z}\p{Cf}\p{Pd}()./])"));
        if (field->isModified() && digits != phone().identity().*shown) {
            event::IdentityChange change;
            change.*changed = digits;
            post(change);
        }
        field->setText(phone().identity().*shown);
    });
}

void IdentityBox::addBattery() {
    auto* charge = new QSpinBox(this);
    charge->setObjectName("battery");
    charge->setAccessibleName(tr("Battery"));
    charge->setToolTip(tr("What scripts read from device.battery"));
    charge->setRange(0, 100);
    charge->setSingleStep(5);
    charge->setSuffix(tr(" %"));
    charge->setKeyboardTracking(false);
    charge->setValue(phone().battery());
    const int row = grid().rowCount();
    grid().addWidget(new QLabel(tr("Battery")), row, 0);
    grid().addWidget(charge, row, 1);

    connect(&phone(), &Phone::settingsChanged, charge, [this, charge] {
        const QSignalBlocker blocker(charge);
        charge->setValue(phone().battery());
    });
    connect(charge, &QSpinBox::valueChanged, this, [this](int percent) { post(event::BatteryChange{percent}); });
}

void IdentityBox::askToReset() {
    QMessageBox box(QMessageBox::Warning, tr("Reset the Phone"), tr("Erase all that is on the phone?"),
                    QMessageBox::Cancel | QMessageBox::Reset | QMessageBox::RestoreDefaults, this);
    box.setInformativeText(
        tr("Scripts are stopped. Contacts, messages, cells, the route, settings and the files on the "
           "phone's drives are lost for good. Your project's folder is not touched."));
    box.button(QMessageBox::Reset)->setText(tr("Reset to an &Empty Phone"));
    box.button(QMessageBox::RestoreDefaults)->setText(tr("Reset to the &Sample Phone"));
    box.setDefaultButton(QMessageBox::Cancel);
    const int answer = box.exec();
    if (answer == QMessageBox::Cancel) {
        return;
    }
    try {
        phone().post(event::Reset());
        phone().post(hostTimeSetting());
        if (answer == QMessageBox::RestoreDefaults) {
            fillWithSample(phone());
        }
        Q_EMIT troubled({});
    } catch (const ScriptError& error) {
        Q_EMIT troubled(tr("The reset did not get through: %1").arg(QString::fromStdString(error.detail())));
    }
}

} // namespace mshell

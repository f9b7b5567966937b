#include "app/ide/run/phone_dock.h"

#include "app/ide/message_box.h"
#include "app/ide/run/run_controller.h"
#include "emulator/skin/phone_panel.h"
#include "emulator/skin/phone_widget.h"

#include <QComboBox>
#include <QFileDialog>
#include <QToolBar>

namespace mshell {

PhoneDock::PhoneDock(RunController& controller, QWidget* parent)
    : QDockWidget(tr("Phone"), parent), controller_(controller), panel_(new PhonePanel(this)),
      models_(new QComboBox(this)) {
    setObjectName("phone");
    setWidget(panel_);
    models_->setObjectName("models");
    models_->setAccessibleName(tr("Phone model"));
    models_->setToolTip(models_->accessibleName());
    for (const QString& name : Skin::builtInNames()) {
        models_->addItem(name, name);
        models_->setItemData(models_->count() - 1, Skin::load(name).title, Qt::ToolTipRole);
    }
    models_->addItem(tr("Other…"));
    panel_->toolBar().insertWidget(panel_->toolBar().actions().front(), models_);
    showPhone();

    connect(models_, &QComboBox::activated, this, &PhoneDock::chooseModel);
    connect(&controller.phone(), &Phone::modelChanged, this, &PhoneDock::showPhone);
    connect(panel_, &PhonePanel::notice, this, &PhoneDock::notice);
    connect(&panel_->phone(), &PhoneWidget::input, &controller,
            [&controller](const InputEvent& event) { controller.phone().post(event); });
}

void PhoneDock::showPhone() {
    const Screen& screen = controller_.phone().screen();
    panel_->setPhoneScreen(&screen);
    if (models_->findData(screen.skin().name) < 0) {
        models_->insertItem(models_->count() - 1, screen.skin().title, screen.skin().name);
    }
    models_->setCurrentIndex(models_->findData(screen.skin().name));
}

void PhoneDock::chooseModel(int index) {
    const QVariant known = models_->itemData(index);
    const QString model =
        known.isValid() ? known.toString() : QFileDialog::getExistingDirectory(this, tr("A Skin's Folder"));
    try {
        if (!model.isEmpty()) {
            controller_.setModel(model);
        }
    } catch (const SkinError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
    }
    showPhone();
}

void PhoneDock::focusPhone() {
    show();
    activateWindow();
    panel_->phone().setFocus();
}

bool PhoneDock::phoneHasFocus() const {
    return panel_->phone().hasFocus();
}

} // namespace mshell

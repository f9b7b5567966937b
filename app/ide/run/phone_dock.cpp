#include "app/ide/run/phone_dock.h"

#include "app/ide/run/model_chooser.h"
#include "app/ide/run/run_controller.h"
#include "emulator/skin/phone_panel.h"
#include "emulator/skin/phone_widget.h"

#include <QToolBar>

namespace mshell {

PhoneDock::PhoneDock(RunController& controller, QWidget* parent)
    : QDockWidget(tr("Phone"), parent), controller_(controller), panel_(new PhonePanel(this)) {
    setObjectName("phone");
    setWidget(panel_);
    auto* models = new ModelChooser(controller, this);
    models->setObjectName("models");
    panel_->toolBar().insertWidget(panel_->toolBar().actions().front(), models);
    showPhone();

    connect(&controller.phone(), &Phone::modelChanged, this, &PhoneDock::showPhone);
    connect(panel_, &PhonePanel::notice, this, &PhoneDock::notice);
    connect(&panel_->phone(), &PhoneWidget::input, this, [this](const InputEvent& event) {
        if (!showsGuest_) {
            controller_.phone().post(event);
        }
    });
}

void PhoneDock::showPhone() {
    panel_->setPhoneScreen(&controller_.phone().screen());
}

void PhoneDock::showGuest(Phone* guest) {
    showsGuest_ = guest != nullptr;
    panel_->setPhoneScreen(&(showsGuest_ ? *guest : controller_.phone()).screen());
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

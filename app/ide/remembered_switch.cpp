#include "app/ide/remembered_switch.h"

#include "app/ide/settings.h"

#include <QAction>

namespace mshell {

void makeRememberedSwitch(QAction& action, Settings& settings, const QString& key, std::function<void(bool)> apply) {
    action.setCheckable(true);
    QObject::connect(&action, &QAction::toggled, &action, [&settings, key, apply = std::move(apply)](bool isOn) {
        apply(isOn);
        settings.setValue(key, isOn);
    });
    // Qt would take any text for a yes.
    action.setChecked(settings.value(key).toString() == "true");
}

} // namespace mshell

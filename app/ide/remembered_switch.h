#pragma once

#include <QString>

#include <functional>

class QAction;

namespace mshell {

class Settings;

/// Makes an action a switch that starts off and is remembered under `key`. `apply` gets each change, and is called at
/// once if the switch was left on.
void makeRememberedSwitch(QAction& action, Settings& settings, const QString& key, std::function<void(bool)> apply);

} // namespace mshell

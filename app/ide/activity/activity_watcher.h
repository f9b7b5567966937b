#pragma once

#include "app/ide/activity/activity_model.h"
#include "emulator/phone/phone.h"

namespace mshell {

/// Puts into words what happens on a phone.
class ActivityWatcher : public QObject {
    Q_OBJECT

public:
    /// It lives as long as the model.
    ActivityWatcher(Phone& phone, ActivityModel& model);

private:
    void watchConnections();
    void onReception();
    void onDialog(const View& view, const std::shared_ptr<const Dialog>& dialog);
    void forgetClosedDialogs();
    void onApplied(const Event& event);
    void onSound(const SoundStart& sound);

    Phone& phone_;
    ActivityModel& model_;
    qint64 networkChanges_;
    std::vector<std::shared_ptr<const Dialog>> openDialogs_;
};

} // namespace mshell

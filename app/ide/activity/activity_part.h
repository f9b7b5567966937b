#pragma once

#include "app/ide/activity/activity_dock.h"
#include "app/ide/run/run_controller.h"
#include "app/ide/workbench.h"

namespace mshell {

/// Adds the Activity dock to the window.
class ActivityPart : public QObject {
public:
    explicit ActivityPart(const Workbench& bench) {
        bench.frame.addDock(new ActivityDock(bench.controller.phone(), &bench.frame), Frame::Place::Bottom,
                            Qt::ALT | Qt::Key_7);
    }
};

} // namespace mshell

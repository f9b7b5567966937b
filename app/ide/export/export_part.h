#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds Export to the window.
class ExportPart : public QObject {
    Q_OBJECT

public:
    explicit ExportPart(const Workbench& bench);

private:
    void exportCurrent();

    Workbench bench_;
};

} // namespace mshell

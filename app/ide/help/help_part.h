#pragma once

#include "app/ide/workbench.h"

namespace mshell {

class ManualWindow;

/// Adds the manual to the Help menu.
class HelpPart : public QObject {
    Q_OBJECT

public:
    explicit HelpPart(const Workbench& bench);

private:
    void showPage(const QString& page);

    Workbench bench_;
    /// Made at first use.
    ManualWindow* window_ = nullptr;
};

} // namespace mshell

#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds what acts on the m application as a whole to the Phone menu: its properties, a reboot and a shortage of memory.
class ApplicationPart : public QObject {
    Q_OBJECT

public:
    explicit ApplicationPart(const Workbench& bench);

private:
    void editProperties();
    void reboot();

    Workbench bench_;
};

} // namespace mshell

#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds what acts on the m application as a whole to the Phone menu: its way to the network, its properties, a reboot
/// and a shortage of memory.
class ApplicationPart : public QObject {
    Q_OBJECT

public:
    explicit ApplicationPart(const Workbench& bench);

private:
    void addNetworkSwitch(QMenu& menu);
    void editProperties();
    void reboot();

    Workbench bench_;
};

} // namespace mshell

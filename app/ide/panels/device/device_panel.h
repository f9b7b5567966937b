#pragma once

#include <QWidget>

namespace mshell {

class RunController;

/// The phone's model, identity, clock and permissions, beside its drives.
class DevicePanel : public QWidget {
    Q_OBJECT

public:
    explicit DevicePanel(RunController& controller, QWidget* parent = nullptr);

Q_SIGNALS:
    void editWanted(const QString& hostPath, bool isReadOnly);
};

} // namespace mshell

#pragma once

#include "app/export/destination.h"
#include "app/export/removable_drives.h"

#include <QGroupBox>
#include <QTimer>

#include <functional>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace mshell {

class Settings;

using DriveLister = std::function<QList<RemovableDrive>()>;

/// Lets the user say where an export goes. It remembers the last place of each kind, and offers removable drives as
/// they come.
class DestinationPicker : public QGroupBox {
    Q_OBJECT

public:
    /// A relative path starts at `folder`.
    DestinationPicker(Settings& settings, QString folder, DriveLister listDrives, QWidget* parent = nullptr);

    /// None while nothing is entered. Throws UserError.
    std::optional<Destination> destination() const;
    void remember();

Q_SIGNALS:
    void changed();

private:
    Destination::Kind kind() const;
    QString placeKey() const;
    void showKind();
    void showDrives();
    void browse();

    Settings& settings_;
    QString folder_;
    DriveLister listDrives_;
    QTimer drivesPoll_;
    QFormLayout* form_;
    QComboBox* kind_;
    QComboBox* cards_;
    QLabel* placeLabel_;
    QLineEdit* place_;
    QPushButton* browse_;
    QComboBox* drive_;
};

} // namespace mshell

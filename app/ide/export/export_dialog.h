#pragma once

#include "app/export/delivery.h"
#include "app/ide/export/destination_picker.h"

#include <QDialog>

class QProgressBar;

namespace mshell {

class ExportForm;
class ExportPreview;
class Phone;

/// Exports one saved script. Its preview follows every choice, but it talks to a handset only when told to export. It
/// stays open until a transfer has ended, and is accepted if that went well.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `phone` is the one that the script runs on here.
    ExportDialog(const QString& script, Phone& phone, Settings& settings, DriveLister listDrives = removableDrives,
                 QWidget* parent = nullptr);

    /// During a transfer it only cancels that.
    void reject() override;

Q_SIGNALS:
    void exported(const QString& summary);
    /// The user wants to see a place in a source, and the dialog closes.
    void locationChosen(const mshell::Location& location);

private:
    void layOut();
    void gatherPackage(const std::optional<Destination>& destination);
    /// Returns the destination if the export can start.
    std::optional<Destination> refresh();
    void preview();
    void start();
    void confirm();
    void conclude(Delivery::Outcome outcome, const QString& message);
    void setBusy(bool isBusy);
    void say(const QString& text, bool isError = false);

    Drives drives_;
    Package package_;
    std::unique_ptr<Delivery> delivery_;
    bool isBusy_ = false;
    QTimer pause_;

    DestinationPicker* picker_;
    ExportForm* form_;
    ExportPreview* preview_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* export_ = nullptr;
};

} // namespace mshell

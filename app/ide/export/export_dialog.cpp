#include "app/ide/export/export_dialog.h"

#include "app/export/gatherer.h"
#include "app/export/report.h"
#include "app/ide/export/export_form.h"
#include "app/ide/export/export_preview.h"
#include "app/ide/look/theme.h"
#include "app/ide/message_box.h"
#include "emulator/phone/phone_error.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace mshell {
namespace {

constexpr int progressSteps = 1000;

} // namespace

ExportDialog::ExportDialog(const QString& script, Phone& phone, Settings& settings, DriveLister listDrives,
                           QWidget* parent)
    : QDialog(parent), drives_(phone.drives()),
      picker_(new DestinationPicker(settings, QFileInfo(script).path(), std::move(listDrives))),
      form_(new ExportForm(settings, script, phone.screen().skin().name)), preview_(new ExportPreview),
      status_(new QLabel), progress_(new QProgressBar) {
    setWindowTitle(tr("Export %1").arg(QFileInfo(script).fileName()));
    layOut();
    // The pause lets the user finish typing a path.
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(150));
    connect(&pause_, &QTimer::timeout, this, &ExportDialog::preview);
    const auto onChange = [this] {
        // `start` looks again, so Enter need not wait for the preview.
        export_->setEnabled(true);
        pause_.start();
    };
    connect(picker_, &DestinationPicker::changed, this, onChange);
    connect(form_, &ExportForm::changed, this, onChange);
    connect(preview_, &ExportPreview::omissionChanged, form_, &ExportForm::setOmitted);
    connect(preview_, &ExportPreview::locationChosen, this, [this](const Location& location) {
        reject();
        Q_EMIT locationChosen(location);
    });
    connect(this, &QDialog::finished, form_, &ExportForm::remember);
    preview();
}

void ExportDialog::layOut() {
    status_->setObjectName("exportStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path in it must not widen the dialog.
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    progress_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    export_->setObjectName("export");
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);

    auto* grid = new QGridLayout(this);
    auto* bottom = new QHBoxLayout;
    grid->addWidget(picker_, 0, 0);
    grid->addWidget(form_, 1, 0);
    grid->addWidget(preview_, 0, 1, 2, 1);
    grid->addLayout(bottom, 2, 0, 1, 2);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    grid->setHorizontalSpacing(fontMetrics().height());
    bottom->addWidget(status_, 3);
    bottom->addWidget(progress_, 1);
    bottom->addWidget(buttons);
    // This holds only once the button is in the dialog.
    export_->setDefault(true);
    picker_->setFocus();
    resize(QSize(62, 36) * fontMetrics().height());
}

void ExportDialog::gatherPackage(const std::optional<Destination>& destination) {
    ExportOptions options = form_->options();
    options.destination = destination && !destination->isHandset() ? destination->place : QString();
    package_ = gather(options, drives_);
    if (package_.properties && form_->grantsUncertain()) {
        for (const PermissionNeed& need : package_.permissions) {
            package_.properties->permissions |= need.permission;
        }
    }
    preview_->showPackage(package_);
}

std::optional<Destination> ExportDialog::refresh() {
    pause_.stop();
    delivery_.reset();
    std::optional<Destination> destination;
    try {
        destination = picker_->destination();
        say(destination ? QString() : tr("Choose where it goes."));
    } catch (const UserError& error) {
        say(error.what(), true);
    }
    gatherPackage(destination);
    if (package_.hasErrors()) {
        say(tr("It cannot be exported until the errors are mended."), true);
        destination.reset();
    }
    export_->setEnabled(destination.has_value());
    return destination;
}

void ExportDialog::preview() {
    const std::optional<Destination> destination = refresh();
    if (!destination) {
        return;
    }
    if (destination->isHandset()) {
        say(tr("Export looks at the handset first, and asks before it replaces a file."));
        return;
    }
    delivery_ = std::make_unique<Delivery>(package_, *destination);
    connect(delivery_.get(), &Delivery::compared, this, [this] {
        preview_->showEffects(delivery_->items());
        say(delivery_->conflicts().isEmpty() ? tr("Ready to export to %1.").arg(delivery_->destination().text())
                                             : tr("Export asks before it replaces what is there."));
    });
    connect(delivery_.get(), &Delivery::finished, this, &ExportDialog::conclude);
    delivery_->compare();
}

void ExportDialog::start() {
    // The files, here and there, may have changed since the preview.
    const std::optional<Destination> destination = refresh();
    if (!destination) {
        return;
    }
    picker_->remember();
    setBusy(true);
    say(tr("Looking at %1…").arg(destination->text()));
    delivery_ = std::make_unique<Delivery>(package_, *destination);
    // Queued, since the question has an event loop of its own.
    connect(delivery_.get(), &Delivery::compared, this, &ExportDialog::confirm, Qt::QueuedConnection);
    connect(delivery_.get(), &Delivery::finished, this, &ExportDialog::conclude);
    delivery_->compare();
}

void ExportDialog::confirm() {
    if (!isBusy_) {
        return;
    }
    preview_->showEffects(delivery_->items());
    constexpr qsizetype mostShown = 10;
    const QStringList conflicts = delivery_->conflicts();
    QStringList lines = conflicts.mid(0, mostShown);
    if (conflicts.size() > mostShown) {
        lines << tr("… and %1 more").arg(conflicts.size() - mostShown);
    }
    const QString question =
        tr("Replace these files at %1?\n\n%2").arg(delivery_->destination().text(), lines.join(u'\n'));
    if (!conflicts.isEmpty() && showMessage(this, QMessageBox::Warning, question, QMessageBox::Yes | QMessageBox::No,
                                            QMessageBox::No) != QMessageBox::Yes) {
        delivery_->cancel();
        return;
    }
    connect(delivery_.get(), &Delivery::progressed, this, [this](const QString& path, double fraction) {
        progress_->setMaximum(progressSteps);
        progress_->setValue(qRound(fraction * progressSteps));
        say(tr("Writing %1…").arg(path));
    });
    delivery_->write();
}

void ExportDialog::conclude(Delivery::Outcome outcome, const QString& message) {
    setBusy(false);
    if (outcome == Delivery::Outcome::Done) {
        accept();
        Q_EMIT exported(summaryText(*delivery_));
    } else if (outcome == Delivery::Outcome::Cancelled) {
        say(tr("The export was cancelled. %1").arg(message).trimmed());
    } else {
        say(message, true);
    }
}

void ExportDialog::reject() {
    if (isBusy_) {
        say(tr("Cancelling…"));
        delivery_->cancel();
    } else {
        QDialog::reject();
    }
}

void ExportDialog::setBusy(bool isBusy) {
    if (std::exchange(isBusy_, isBusy) == isBusy) {
        return;
    }
    for (QWidget* control : std::initializer_list<QWidget*>{picker_, form_, preview_, export_}) {
        control->setEnabled(!isBusy);
    }
    progress_->setRange(0, 0);
    progress_->setVisible(isBusy);
    if (!isBusy) {
        export_->setFocus();
    }
}

void ExportDialog::say(const QString& text, bool isError) {
    QPalette colors = palette();
    if (isError) {
        colors.setColor(QPalette::WindowText, colorOf(Tone::Error, colors));
    }
    status_->setPalette(colors);
    status_->setText(text);
}

} // namespace mshell

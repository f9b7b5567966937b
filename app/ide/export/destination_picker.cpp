#include "app/ide/export/destination_picker.h"

#include "app/ide/settings.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mshell {
namespace {

struct KindFacts {
    /// In the settings, and for a handset also its scheme.
    const char* key;
    const char* title;
    const char* label;
    const char* hint;
};

// In the order of Destination::Kind.
constexpr std::array<KindFacts, 5> kindFacts{{
    {"folder", QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Folder or memory card"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "F&older:"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "The top folder of the card")},
    {"zip", QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Zip archive"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Archi&ve:"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "A new or an existing .zip")},
    {"bt", QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Handset, by Bluetooth"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Addre&ss:"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Such as 00:11:22:33:44:55")},
    {"usb", QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Handset, by USB"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "&Interface:"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Its number: 0 is the first")},
    {"tcp", QT_TRANSLATE_NOOP("mshell::DestinationPicker", "Handset, by TCP"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "&Host:"),
     QT_TRANSLATE_NOOP("mshell::DestinationPicker", "HOST or HOST:PORT")},
}};

} // namespace

DestinationPicker::DestinationPicker(Settings& settings, QString folder, DriveLister listDrives, QWidget* parent)
    : QGroupBox(tr("Destination"), parent), settings_(settings), folder_(std::move(folder)),
      listDrives_(std::move(listDrives)), form_(new QFormLayout(this)), kind_(new QComboBox), cards_(new QComboBox),
      placeLabel_(new QLabel), place_(new QLineEdit), browse_(new QPushButton(tr("&Browse…"))), drive_(new QComboBox) {
    kind_->setObjectName("kind");
    cards_->setObjectName("cards");
    place_->setObjectName("place");
    drive_->setObjectName("drive");
    for (const KindFacts& facts : kindFacts) {
        kind_->addItem(tr(facts.title), facts.key);
    }
    kind_->setCurrentIndex(std::max(0, kind_->findData(settings.value("export/kind"))));
    drive_->addItem(tr("C: (phone memory)"), "C");
    drive_->addItem(tr("D:"), "D");
    drive_->addItem(tr("E: (memory card)"), "E");
    drive_->setCurrentIndex(std::max(0, drive_->findData(settings.value("export/drive"))));
    cards_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    browse_->setAutoDefault(false);

    auto* placeRow = new QHBoxLayout;
    placeRow->addWidget(place_, 1);
    placeRow->addWidget(browse_);
    placeLabel_->setBuddy(place_);
    setFocusProxy(place_);
    form_->addRow(tr("Send &to:"), kind_);
    form_->addRow(tr("&Card:"), cards_);
    form_->addRow(placeLabel_, placeRow);
    form_->addRow(tr("&Drive:"), drive_);
    kind_->setAccessibleName(tr("Kind of destination"));
    cards_->setAccessibleName(tr("Removable drives"));
    drive_->setAccessibleName(tr("Drive of the handset"));
    showKind();

    connect(kind_, &QComboBox::currentIndexChanged, this, &DestinationPicker::showKind);
    connect(cards_, &QComboBox::activated, this, [this] { place_->setText(cards_->currentData().toString()); });
    connect(place_, &QLineEdit::textChanged, this, [this](const QString& text) {
        cards_->setCurrentIndex(cards_->findData(text));
        Q_EMIT changed();
    });
    connect(drive_, &QComboBox::currentIndexChanged, this, &DestinationPicker::changed);
    connect(browse_, &QPushButton::clicked, this, &DestinationPicker::browse);
    connect(&drivesPoll_, &QTimer::timeout, this, &DestinationPicker::showDrives);
    drivesPoll_.start(std::chrono::seconds(2));
}

Destination::Kind DestinationPicker::kind() const {
    return static_cast<Destination::Kind>(kind_->currentIndex());
}

QString DestinationPicker::placeKey() const {
    return "export/last-" + kind_->currentData().toString();
}

std::optional<Destination> DestinationPicker::destination() const {
    QString place = place_->text().trimmed();
    if (place.isEmpty()) {
        return std::nullopt;
    }
    if (Destination{kind()}.isHandset()) {
        Destination handset = Destination::parse(kind_->currentData().toString() + u':' + place);
        handset.drive = drive_->currentData().toString().front();
        return handset;
    }
    if (place == "~" || place.startsWith("~/")) {
        place.replace(0, 1, QDir::homePath());
    }
    if (kind() == Destination::Kind::Zip && !place.endsWith(".zip", Qt::CaseInsensitive)) {
        place += ".zip";
    }
    return Destination{kind(), QDir::cleanPath(QDir(folder_).absoluteFilePath(place))};
}

void DestinationPicker::remember() {
    settings_.setValue("export/kind", kind_->currentData());
    settings_.setValue("export/drive", drive_->currentData());
    settings_.setValue(placeKey(), place_->text());
}

void DestinationPicker::showKind() {
    const KindFacts& facts = kindFacts.at(kind_->currentIndex());
    const bool isHandset = Destination{kind()}.isHandset();
    placeLabel_->setText(tr(facts.label));
    place_->setAccessibleName(tr(facts.label).remove(u'&').remove(u':'));
    place_->setPlaceholderText(tr(facts.hint));
    place_->setText(settings_.value(placeKey()).toString());
    browse_->setVisible(!isHandset);
    form_->setRowVisible(cards_, kind() == Destination::Kind::Folder);
    form_->setRowVisible(drive_, isHandset);
    showDrives();
    Q_EMIT changed();
}

void DestinationPicker::showDrives() {
    if (kind() != Destination::Kind::Folder || !isEnabled() || cards_->view()->isVisible()) {
        return;
    }
    cards_->clear();
    for (const RemovableDrive& drive : listDrives_()) {
        const QString name = drive.label.isEmpty() ? drive.path : drive.label;
        cards_->addItem(tr("%1 (%2 free)").arg(name, locale().formattedDataSize(drive.freeBytes)), drive.path);
    }
    cards_->setEnabled(cards_->count() > 0);
    cards_->setPlaceholderText(cards_->count() > 0 ? tr("Choose a removable drive")
                                                   : tr("No removable drive is mounted"));
    cards_->setCurrentIndex(cards_->findData(place_->text()));
}

void DestinationPicker::browse() {
    const QString start = destination().value_or(Destination{.place = folder_}).place;
    // An archive that exists is updated, not replaced.
    const QString chosen =
        kind() == Destination::Kind::Folder
            ? QFileDialog::getExistingDirectory(this, tr("Export to a Folder"), start)
            : QFileDialog::getSaveFileName(this, tr("Export to an Archive"), start, tr("Zip archives (*.zip)"), nullptr,
                                           QFileDialog::DontConfirmOverwrite);
    if (!chosen.isEmpty()) {
        place_->setText(chosen);
    }
}

} // namespace mshell

#include "app/ide/panels/network/reception_box.h"

#include "emulator/connections/gps_receiver.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSlider>
#include <QSpinBox>

namespace mshell {
namespace {

/// Reads "47.37, 8.54" as maps copy it, and "47,37 8,54" or "47.37° N; 8.54° E" too.
QGeoCoordinate positionFrom(QString text) {
    const QString angle = R"(([-+]?\d+(?:[.,]\d+)?)\s*°?\s*([%1]?))";
    const QString pattern = R"([\s(]*)" + angle.arg("NS") + R"([\s,;]+)" + angle.arg("EW") + R"([\s)]*)";
    const QRegularExpressionMatch match =
        QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text.replace(u'\u2212', u'-').toUpper());
    const auto degrees = [&](int group, const QString& negative) {
        return match.captured(group).replace(u',', u'.').toDouble() * (match.captured(group + 1) == negative ? -1 : 1);
    };
    return match.hasMatch() ? QGeoCoordinate(degrees(1, "S"), degrees(3, "W")) : QGeoCoordinate();
}

} // namespace

ReceptionBox::ReceptionBox(const Network& network, const GpsReceiver& gps, QWidget* parent)
    : QWidget(parent), network_(network), serving_(new QLabel(this)), signal_(new QSlider(Qt::Horizontal, this)),
      signalText_(new QLabel(this)), noCoverage_(new QCheckBox(tr("No coverage"), this)),
      position_(new QLineEdit(this)), altitude_(new QSpinBox(this)), gps_(new QCheckBox(tr("GPS"), this)) {
    serving_->setObjectName("serving");
    serving_->setTextFormat(Qt::PlainText);
    serving_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    signal_->setObjectName("signal");
    signal_->setAccessibleName(tr("Signal"));
    signal_->setRange(0, 100);
    signalText_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    signalText_->setMinimumWidth(fontMetrics().horizontalAdvance("100"));
    noCoverage_->setObjectName("noCoverage");
    noCoverage_->setAccessibleName(noCoverage_->text());
    noCoverage_->setToolTip(tr("This and the signal hold until the phone moves"));
    position_->setObjectName("position");
    position_->setAccessibleName(tr("Position"));
    position_->setToolTip(tr("Latitude and longitude in degrees"));
    position_->setPlaceholderText(tr("latitude, longitude"));
    position_->setMaxLength(100);
    position_->setAcceptDrops(false);
    setUpAltitude();
    setUpSwitch(gps);
    layOut();

    connect(signal_, &QSlider::valueChanged, this,
            [this](int value) { Q_EMIT wanted(event::CellChange{.signal = value}); });
    connect(noCoverage_, &QCheckBox::clicked, this,
            [this](bool isLost) { Q_EMIT wanted(isLost ? Event(event::CoverageLoss()) : Event(event::CellChange())); });
    connect(position_, &QLineEdit::editingFinished, this, &ReceptionBox::enterPosition);
    connect(&network, &Network::changed, this, &ReceptionBox::showReception);
    connect(&network, &Network::moved, this, &ReceptionBox::showPosition);
    showReception();
    showPosition();
}

void ReceptionBox::setUpAltitude() {
    altitude_->setObjectName("altitude");
    altitude_->setAccessibleName(tr("Altitude"));
    altitude_->setToolTip(tr("Metres above sea level, as the GPS receiver reports them"));
    altitude_->setRange(-Network::highestAltitude, Network::highestAltitude);
    altitude_->setSingleStep(100);
    altitude_->setSuffix(tr(" m"));
    altitude_->setKeyboardTracking(false);
    connect(altitude_, &QSpinBox::valueChanged, this, [this](int metres) {
        QGeoCoordinate place = network_.position();
        place.setAltitude(metres);
        Q_EMIT wanted(event::Move{place});
    });
}

void ReceptionBox::setUpSwitch(const GpsReceiver& gps) {
    gps_->setObjectName("gps");
    gps_->setAccessibleName(tr("GPS receiver"));
    gps_->setToolTip(
        tr("The Bluetooth GPS receiver that the module bt finds. Switching it off breaks its connections"));
    gps_->setChecked(gps.isOn());
    connect(gps_, &QCheckBox::clicked, this, [this](bool isOn) { Q_EMIT wanted(event::GpsSwitch{isOn}); });
    connect(&gps, &GpsReceiver::switched, this, [this, &gps] { gps_->setChecked(gps.isOn()); });
}

void ReceptionBox::layOut() {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->addWidget(serving_, 0, 0, 1, 3);
    grid->addWidget(new QLabel(tr("Signal")), 1, 0);
    grid->addWidget(signal_, 1, 1);
    grid->addWidget(signalText_, 1, 2);
    grid->addWidget(noCoverage_, 2, 1, 1, 2);
    grid->addWidget(new QLabel(tr("Position")), 3, 0);
    grid->addWidget(position_, 3, 1, 1, 2);
    grid->addWidget(new QLabel(tr("Altitude")), 4, 0);
    auto* row = new QHBoxLayout;
    row->addWidget(altitude_, 1);
    row->addWidget(gps_);
    grid->addLayout(row, 4, 1, 1, 2);
}

void ReceptionBox::showReception() {
    const Reception& reception = network_.reception();
    const auto& [mcc, mnc, lac, cid] = reception.cell;
    const QString inCell = tr("Cell %1, area %2").arg(cid).arg(lac);
    const QString network =
        tr("%1 (%2/%3)").arg(reception.longName.simplified(), QString::number(mcc), QString::number(mnc));
    serving_->setText(reception.hasCoverage ? inCell + u'\n' + network : tr("No serving cell\nIncoming messages wait"));
    const QSignalBlocker blocker(signal_);
    signal_->setValue(network_.signal());
    signal_->setEnabled(reception.hasCoverage);
    signalText_->setNum(network_.signal());
    noCoverage_->setChecked(!reception.hasCoverage);
}

void ReceptionBox::showPosition() {
    const QGeoCoordinate& place = network_.position();
    altitude_->setEnabled(place.isValid());
    // A route that plays must not overwrite what is being typed.
    if (!altitude_->hasFocus() || network_.rate() == 0) {
        constexpr double highest = Network::highestAltitude;
        const QSignalBlocker blocker(altitude_);
        altitude_->setValue(std::isnan(place.altitude()) ? 0 : qRound(std::clamp(place.altitude(), -highest, highest)));
    }
    if (!position_->isModified() || !position_->hasFocus()) {
        position_->setText(place.isValid() ? QString::asprintf("%.5f, %.5f", place.latitude(), place.longitude())
                                           : QString());
        position_->setCursorPosition(0);
    }
}

void ReceptionBox::enterPosition() {
    if (!position_->isModified()) {
        return;
    }
    if (const QGeoCoordinate place = positionFrom(position_->text()); place.isValid()) {
        position_->setModified(false);
        Q_EMIT wanted(event::Move{place});
    } else {
        Q_EMIT troubled(
            tr("A position is a latitude from -90 to 90 and a longitude from -180 to 180, such as 47.37, 8.54."));
        showPosition();
    }
}

} // namespace mshell

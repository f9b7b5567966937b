#include "app/ide/panels/device/clock_box.h"

#include "emulator/phone/phone.h"
#include "emulator/phone/time_skip.h"
#include "interpreter/library/calendar.h"

#include <QApplication>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace mshell {
namespace {

QString zoneText(int seconds) {
    const int minutes = std::abs(seconds) / 60;
    return QString::asprintf("UTC%c%02d:%02d", seconds < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/// The zones that are in use somewhere, in seconds ahead of UTC.
std::vector<int> usualZones() {
    std::vector<int> zones;
    for (const double hours : {-9.5, -3.5, -2.5, 3.5, 4.5, 5.5, 5.75, 6.5, 8.75, 9.5, 10.5, 12.75, 13.75}) {
        zones.push_back(static_cast<int>(hours * 3600));
    }
    for (int hours = -12; hours <= 14; ++hours) {
        zones.push_back(hours * 3600);
    }
    std::ranges::sort(zones);
    return zones;
}

} // namespace

event::ClockSet hostTimeSetting() {
    const Clock host(Clock::Kind::Real);
    return {host.local(), host.zone()};
}

ClockBox::ClockBox(Phone& phone, QWidget* parent)
    : DeviceBox(phone, tr("Clock"), parent), now_(new QLabel(this)), time_(new QDateTimeEdit(this)),
      zone_(new QComboBox(this)) {
    now_->setObjectName("now");
    now_->setMinimumHeight(time_->sizeHint().height());
    grid().addWidget(now_, 0, 0, 1, 2);
    addSetting();
    addSkipping();
    tick_.setInterval(200);
    tick_.callOnTimeout(this, &ClockBox::showTime);
    connect(&phone, &Phone::settingsChanged, this, &ClockBox::showTime);
    showTime();
}

QPushButton* ClockBox::addButton(const QString& name, const QString& text, const QString& help) {
    auto* button = new QPushButton(text, this);
    button->setObjectName(name);
    button->setAccessibleName(text);
    button->setToolTip(help);
    return button;
}

void ClockBox::addSetting() {
    time_->setObjectName("time");
    time_->setAccessibleName(tr("Date and time"));
    // UTC has no summer time, so every local time can be entered.
    time_->setTimeSpec(Qt::UTC);
    time_->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    time_->setCalendarPopup(true);
    zone_->setObjectName("zone");
    zone_->setAccessibleName(tr("Time zone"));
    for (const int zone : usualZones()) {
        zone_->addItem(zoneText(zone), zone);
    }
    QPushButton* set = addButton("setClock", tr("Set"), tr("Sets the clock. Scripts that sleep do not wake earlier."));
    QPushButton* host = addButton("hostTime", tr("Back to the PC's Time"), tr("Takes the computer's time and zone"));
    grid().addWidget(time_, 1, 0, 1, 2);
    grid().addWidget(zone_, 2, 0);
    grid().addWidget(set, 2, 1);
    grid().addWidget(host, 3, 0, 1, 2);

    connect(time_, &QDateTimeEdit::dateTimeChanged, this, [this] { isEdited_ = true; });
    connect(zone_, &QComboBox::activated, this, [this] { isEdited_ = true; });
    connect(set, &QPushButton::clicked, this, [this] {
        time_->interpretText();
        setClock({unixEpoch + static_cast<double>(time_->dateTime().toSecsSinceEpoch()), zone_->currentData().toInt()});
    });
    connect(time_, &QDateTimeEdit::editingFinished, this, [this, set] {
        // It still has the keyboard if Enter ended the editing.
        if (time_->hasFocus() && isEdited_) {
            set->click();
        }
    });
    connect(host, &QPushButton::clicked, this, [this] { setClock(hostTimeSetting()); });
}

void ClockBox::addSkipping() {
    amount_ = new QSpinBox(this);
    amount_->setObjectName("skipAmount");
    amount_->setAccessibleName(tr("How far to skip"));
    amount_->setRange(1, 999);
    unit_ = new QComboBox(this);
    unit_->setObjectName("skipUnit");
    unit_->setAccessibleName(tr("Unit of the skip"));
    for (const auto& [name, seconds] :
         {std::pair{tr("s"), 1}, {tr("min"), 60}, {tr("h"), 3600}, {tr("days"), secondsPerDay}}) {
        unit_->addItem(name, seconds * 1000.0);
    }
    unit_->setCurrentIndex(2);
    skip_ = addButton("skip", tr("Skip"), tr("Lets that much time pass. Scripts wake for all that is due on the way."));
    auto* row = new QHBoxLayout;
    row->addWidget(amount_);
    row->addWidget(unit_);
    grid().addLayout(row, 4, 0);
    grid().addWidget(skip_, 4, 1);
    connect(skip_, &QPushButton::clicked, this, &ClockBox::skip);
}

void ClockBox::setClock(const event::ClockSet& setting) {
    isEdited_ = false;
    post(setting);
}

void ClockBox::skip() {
    const double milliseconds = amount_->value() * unit_->currentData().toDouble();
    if (showsSkipping_) {
        phone().timeSkip().cancel();
        showTime();
    } else if (isInCalendar(phone().clock().local() + milliseconds / 1000)) {
        post(event::ClockSkip{milliseconds});
    } else {
        Q_EMIT troubled(tr("The phone's calendar ends with the year 9999."));
    }
}

void ClockBox::showTime() {
    const Clock& clock = phone().clock();
    const double local = std::floor(clock.local());
    now_->setText(isInCalendar(local) ? QString::fromStdString(dateText(local)) : tr("Outside the calendar"));
    showsSkipping_ = phone().timeSkip().isUnderWay();
    skip_->setText(showsSkipping_ ? tr("Stop") : tr("Skip"));
    skip_->setAccessibleName(skip_->text());
    if (isEdited_ || time_->hasFocus() || zone_->hasFocus() || QApplication::activePopupWidget() != nullptr) {
        return;
    }
    const QSignalBlocker blocker(time_);
    time_->setDateTime(QDateTime::fromSecsSinceEpoch(static_cast<qint64>(local - unixEpoch), Qt::UTC));
    if (zone_->findData(clock.zone()) < 0) {
        zone_->addItem(zoneText(clock.zone()), clock.zone());
    }
    zone_->setCurrentIndex(zone_->findData(clock.zone()));
}

void ClockBox::showEvent(QShowEvent* /*event*/) {
    showTime();
    tick_.start();
}

void ClockBox::hideEvent(QHideEvent* /*event*/) {
    tick_.stop();
}

} // namespace mshell

#include "app/ide/panels/network/route_box.h"

#include "app/ide/look/icons.h"
#include "app/ide/look/tool_button.h"
#include "app/ide/panels/network/plan_painter.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QTextDocument>

namespace mshell {
namespace {

constexpr int progressSteps = 1000;

QString durationText(double milliseconds) {
    const auto seconds = static_cast<long long>(std::min(milliseconds / 1000, 1e15));
    return seconds < 3600 ? QString::asprintf("%lld:%02lld", seconds / 60, seconds % 60)
                          : QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace

RouteBox::RouteBox(const Network& network, QWidget* parent)
    : QWidget(parent), network_(network), name_(new QLabel(this)),
      open_(addButton("openRoute", "open", tr("Open a Route…"))),
      close_(addButton("closeRoute", "dismiss", tr("Close the Route"))),
      play_(addButton("play", "run", tr("Play the Route"))), progress_(new QSlider(Qt::Horizontal, this)),
      rates_(new QComboBox(this)), time_(new QLabel(this)) {
    name_->setObjectName("routeName");
    name_->setTextFormat(Qt::PlainText);
    time_->setObjectName("routeTime");
    time_->setForegroundRole(QPalette::PlaceholderText);
    progress_->setObjectName("progress");
    progress_->setAccessibleName(tr("Point on the route"));
    progress_->setRange(0, progressSteps);
    progress_->setSingleStep(progressSteps / 100);
    progress_->setPageStep(progressSteps / 10);
    rates_->setObjectName("rate");
    rates_->setAccessibleName(tr("Speed"));
    rates_->setToolTip(tr("How many times as fast as the route's own pace"));
    for (const double rate : {1, 2, 5, 10, 30, 100}) {
        rates_->addItem(tr("%1×").arg(rate), rate);
    }
    layOut();

    connect(open_, &QToolButton::clicked, this, &RouteBox::openWanted);
    connect(close_, &QToolButton::clicked, this, [this] { Q_EMIT wanted(event::RouteEnd()); });
    connect(play_, &QToolButton::clicked, this, &RouteBox::playOrPause);
    connect(progress_, &QSlider::valueChanged, this, &RouteBox::seek);
    connect(rates_, &QComboBox::activated, this, [this] {
        if (network_.rate() > 0) {
            Q_EMIT wanted(event::RoutePlay{chosenRate()});
        }
    });
    connect(&network, &Network::moved, this, &RouteBox::showProgress);
    connect(&network, &Network::routeChanged, this, &RouteBox::showState);
    showState();
}

QToolButton* RouteBox::addButton(const QString& name, const QString& icon, const QString& text) {
    QToolButton* button = makeToolButton(icon, text, this);
    button->setObjectName(name);
    return button;
}

void RouteBox::layOut() {
    for (QLabel* label : {name_, time_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    auto* title = new QHBoxLayout;
    title->addWidget(name_, 1);
    title->addWidget(open_);
    title->addWidget(close_);
    auto* player = new QHBoxLayout;
    player->addWidget(play_);
    player->addWidget(progress_, 1);
    player->addWidget(rates_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(title);
    column->addLayout(player);
    column->addWidget(time_);
}

double RouteBox::chosenRate() const {
    return rates_->currentData().toDouble();
}

void RouteBox::playOrPause() {
    const bool isAtEnd = network_.progress() >= network_.route()->duration();
    Q_EMIT wanted(network_.rate() > 0 ? event::RoutePlay{0}
                                      : event::RoutePlay{chosenRate(), isAtEnd ? std::optional(0.0) : std::nullopt});
}

void RouteBox::seek(int step) {
    Q_EMIT wanted(event::RoutePlay{network_.rate(), std::round(network_.route()->duration() * step / progressSteps)});
}

void RouteBox::showState() {
    const Track* route = network_.route();
    for (QWidget* control : std::initializer_list<QWidget*>{close_, play_, progress_, rates_}) {
        control->setEnabled(route != nullptr);
    }
    const QString name = network_.routeName().isEmpty() ? tr("Route") : network_.routeName();
    name_->setText(route != nullptr ? name : tr("No route"));
    name_->setToolTip(route != nullptr ? Qt::convertFromPlainText(tr("%1, %2").arg(name, distanceText(route->length())))
                                       : QString());
    showProgress();
}

void RouteBox::showProgress() {
    if (const bool isPlaying = network_.rate() > 0; std::exchange(showsPause_, isPlaying) != isPlaying) {
        play_->setIcon(themedIcon(isPlaying ? "route_pause" : "run"));
        play_->setAccessibleName(isPlaying ? tr("Pause the Route") : tr("Play the Route"));
        play_->setToolTip(play_->accessibleName());
    }
    const Track* route = network_.route();
    const double done = network_.progress();
    if (!progress_->isSliderDown()) {
        const QSignalBlocker blocker(progress_);
        progress_->setValue(route != nullptr ? qRound(done / std::max(route->duration(), 1.0) * progressSteps) : 0);
    }
    if (route == nullptr) {
        time_->setText(tr("Open or drop GPX or NMEA"));
        return;
    }
    const QString time = tr("%1 of %2").arg(durationText(done), durationText(route->duration()));
    const double kmh = route->at(done).speed * network_.rate() * 3.6;
    time_->setText(network_.rate() > 0 ? tr("%1 at %L2 km/h").arg(time).arg(std::round(kmh)) : time);
}

} // namespace mshell

#include "emulator/skin/phone_widget.h"

#include "emulator/screen/renderer.h"
#include "emulator/screen/screen.h"
#include "emulator/skin/skin_art.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScreen>
#include <QtMath>

#include <algorithm>

namespace mshell {
namespace {

using namespace std::chrono_literals;

constexpr double minZoom = 0.4;
/// A fitted phone gives up this share of its size if that makes every pixel of its screen equally large.
constexpr double sharpnessAllowance = 0.15;
constexpr auto repeatDelay = 450ms;
constexpr auto repeatInterval = 90ms;
/// A notch of the wheel is 120, and scrolls three lines.
constexpr int wheelAnglePerLine = 40;

bool repeatsWhenHeld(KeyId id) {
    return id.key <= Key::Down || id.key == Key::Clear;
}

} // namespace

PhoneWidget::PhoneWidget(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_InputMethodEnabled);
    setAccessibleName(tr("Phone"));
    setAccessibleDescription(tr("The arrows, Enter and Escape operate the phone. F1 and F2 are its soft keys."));

    connect(&keyboard_, &PcKeyboard::key, this, &PhoneWidget::report);
    frameTimer_.setSingleShot(true);
    frameTimer_.setTimerType(Qt::PreciseTimer);
    connect(&frameTimer_, &QTimer::timeout, this, &PhoneWidget::showFrame);
    connect(&minuteTimer_, &QTimer::timeout, this, [this] {
        if (screen_ && screen_->timeText() != frameTime_) {
            scheduleFrame();
        }
    });
    minuteTimer_.start(1s);
    connect(&repeatTimer_, &QTimer::timeout, this, [this] {
        repeatTimer_.setInterval(repeatInterval);
        if (clickedKey_) {
            report(*clickedKey_, KeyAction::Repeat);
        }
    });
}

PhoneWidget::~PhoneWidget() = default;

void PhoneWidget::setPhoneScreen(const Screen* screen) {
    art_ = screen ? std::make_unique<SkinArt>(screen->skin()) : nullptr;
    releaseAll();
    if (screen_) {
        screen_->disconnect(this);
    }
    screen_ = screen;
    if (screen) {
        connect(screen, &Screen::changed, this, &PhoneWidget::scheduleFrame);
        connect(screen, &QObject::destroyed, this, qOverload<>(&QWidget::update));
    }
    frame_ = {};
    updateGeometry();
    update();
}

const Screen* PhoneWidget::phoneScreen() const {
    return screen_;
}

void PhoneWidget::setZoom(double zoom) {
    zoom_ = zoom;
    updateGeometry();
    update();
}

QSize PhoneWidget::sizeHint() const {
    return sizeAt(zoom_ == fitZoom ? 1 : zoom_);
}

QSize PhoneWidget::minimumSizeHint() const {
    return sizeAt(zoom_ == fitZoom ? minZoom : zoom_);
}

QSize PhoneWidget::sizeAt(double zoom) const {
    return screen_ ? screen_->skin().bodySize * zoom : QSize(0, 0);
}

PhoneWidget::Placement PhoneWidget::placement() const {
    const QSizeF room = QSizeF(size()) * devicePixelRatioF();
    const QSizeF body = screen_->skin().bodySize;
    double scale = zoom_ * devicePixelRatioF();
    if (zoom_ == fitZoom) {
        scale = std::max(minZoom, std::min(room.width() / body.width(), room.height() / body.height()));
        if (std::floor(scale) >= scale * (1 - sharpnessAllowance)) {
            scale = std::floor(scale);
        }
    }
    const QSizeF spare = (room - body * scale) / 2;
    return {{qFloor(spare.width()), qFloor(spare.height())}, scale};
}

QTransform PhoneWidget::bodyToWidget() const {
    const auto [origin, scale] = placement();
    const double ratio = devicePixelRatioF();
    return {scale / ratio, 0, 0, scale / ratio, origin.x() / ratio, origin.y() / ratio};
}

QRect PhoneWidget::screenInBody() const {
    return {screen_->skin().screenOrigin, screen_->skin().screenSize};
}

QPoint PhoneWidget::mapFromScreen(QPoint pixel) const {
    const QPointF corner = bodyToWidget().map(QPointF(pixel + screenInBody().topLeft()));
    return {qCeil(corner.x()), qCeil(corner.y())};
}

QPoint PhoneWidget::screenPixelAt(QPointF position) const {
    const QPointF inBody = bodyToWidget().inverted().map(position);
    return QPoint(qFloor(inBody.x()), qFloor(inBody.y())) - screenInBody().topLeft();
}

std::optional<QPoint> PhoneWidget::keyCenter(KeyId id) const {
    const auto& keys = screen_->skin().keys;
    const auto key = std::ranges::find(keys, id, &SkinKey::id);
    return key == keys.end() ? std::nullopt : std::optional(bodyToWidget().map(key->area.center()));
}

std::optional<KeyId> PhoneWidget::keyAt(QPointF position) const {
    const QPoint inBody = screenPixelAt(position) + screenInBody().topLeft();
    for (const SkinKey& key : screen_->skin().keys) {
        if (key.area.contains(inBody)) {
            return key.id;
        }
    }
    return std::nullopt;
}

// However often the screen changes, it is rendered once for each refresh of the display.
void PhoneWidget::scheduleFrame() {
    if (!frameTimer_.isActive()) {
        frameTimer_.start(qCeil(1000 / std::max(screen()->refreshRate(), 1.0)));
    }
}

void PhoneWidget::showFrame() {
    frame_ = {};
    if (screen_) {
        update(bodyToWidget().mapRect(screenInBody()).adjusted(-1, -1, 1, 1));
    }
}

void PhoneWidget::paintEvent(QPaintEvent* /*event*/) {
    if (!screen_) {
        return;
    }
    if (frame_.isNull()) {
        frame_ = renderScreen(*screen_);
        frameTime_ = screen_->timeText();
    }
    std::vector<KeyId> pressed = keyboard_.heldKeys();
    std::ranges::transform(pressed, pressed.begin(), phoneKeyFor);
    if (clickedKey_) {
        pressed.push_back(*clickedKey_);
    }
    const Placement place = placement();
    QPainter painter(this);
    painter.scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF());
    painter.translate(place.origin);
    art_->draw(painter, place.scale, pressed);
    drawFrame(painter, place);
}

// Whole multiples repeat pixels exactly. For the rest, shrinking from the next multiple keeps edges crisp and even.
void PhoneWidget::drawFrame(QPainter& painter, const Placement& placement) const {
    const QRect target = QTransform::fromScale(placement.scale, placement.scale).mapRect(screenInBody());
    const QImage enlarged = frame_.scaled(frame_.size() * qCeil(placement.scale));
    painter.drawImage(target.topLeft(),
                      enlarged.scaled(target.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

bool PhoneWidget::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && screen_) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (keyFromPc(key) || key.matches(QKeySequence::Paste)) {
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

void PhoneWidget::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) {
        Q_EMIT input(TextEvent{QGuiApplication::clipboard()->text()});
    } else if (!keyboard_.press(*event)) {
        QWidget::keyPressEvent(event);
    }
}

void PhoneWidget::keyReleaseEvent(QKeyEvent* event) {
    if (!keyboard_.release(*event)) {
        QWidget::keyReleaseEvent(event);
    }
}

void PhoneWidget::inputMethodEvent(QInputMethodEvent* event) {
    if (!event->commitString().isEmpty()) {
        Q_EMIT input(TextEvent{event->commitString()});
    }
}

void PhoneWidget::focusOutEvent(QFocusEvent* event) {
    releaseAll();
    QWidget::focusOutEvent(event);
}

bool PhoneWidget::focusNextPrevChild(bool next) {
    const bool keepsTab = screen_ && screen_->sheet() && screen_->sheet()->takesTab();
    return !keepsTab && QWidget::focusNextPrevChild(next);
}

void PhoneWidget::mousePressEvent(QMouseEvent* event) {
    if (!screen_ || event->button() != Qt::LeftButton) {
        QWidget::mousePressEvent(event);
        return;
    }
    releaseMouse();
    const QPoint pixel = screenPixelAt(event->position());
    if (QRect({}, screen_->skin().screenSize).contains(pixel)) {
        penPosition_ = pixel;
        Q_EMIT input(PointerEvent{pixel, PointerAction::Press});
    } else if (const std::optional<KeyId> id = keyAt(event->position())) {
        clickedKey_ = id;
        if (repeatsWhenHeld(*id)) {
            repeatTimer_.start(repeatDelay);
        }
        report(*id, KeyAction::Press);
    }
}

void PhoneWidget::mouseMoveEvent(QMouseEvent* event) {
    if (!screen_) {
        return;
    }
    setCursor(!penPosition_ && keyAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    const QSize size = screen_->skin().screenSize;
    const QPoint pixel = screenPixelAt(event->position());
    const QPoint onScreen(std::clamp(pixel.x(), 0, size.width() - 1), std::clamp(pixel.y(), 0, size.height() - 1));
    if (penPosition_ && onScreen != *penPosition_) {
        penPosition_ = onScreen;
        Q_EMIT input(PointerEvent{onScreen, PointerAction::Move});
    }
}

void PhoneWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        releaseMouse();
    }
}

void PhoneWidget::wheelEvent(QWheelEvent* event) {
    if (!screen_ || !QRect({}, screen_->skin().screenSize).contains(screenPixelAt(event->position()))) {
        QWidget::wheelEvent(event);
        return;
    }
    wheelAngle_ -= event->angleDelta().y();
    const int lines = wheelAngle_ / wheelAnglePerLine;
    wheelAngle_ %= wheelAnglePerLine;
    if (lines != 0) {
        Q_EMIT input(WheelEvent{lines});
    }
}

void PhoneWidget::report(KeyId id, KeyAction action) {
    if (action != KeyAction::Repeat) {
        update();
    }
    Q_EMIT input(KeyEvent{id, action});
}

void PhoneWidget::releaseMouse() {
    repeatTimer_.stop();
    if (const auto key = std::exchange(clickedKey_, std::nullopt)) {
        report(*key, KeyAction::Release);
    }
    if (const auto pixel = std::exchange(penPosition_, std::nullopt)) {
        Q_EMIT input(PointerEvent{*pixel, PointerAction::Release});
    }
}

void PhoneWidget::releaseAll() {
    releaseMouse();
    keyboard_.releaseAll();
}

} // namespace mshell

#include "emulator/screen/screen.h"

#include "interpreter/library/calendar.h"

#include <algorithm>

namespace mshell {

Screen::Screen(Skin skin, const Clock& clock, QObject* parent)
    : QObject(parent), skin_(std::move(skin)), clock_(clock), lastInput_(clock.now()) {}

Screen::~Screen() = default;

void Screen::setStatus(const PhoneStatus& status) {
    if (status != status_) {
        status_ = status;
        Q_EMIT changed();
    }
}

QString Screen::timeText() const {
    const CivilTime time = isInCalendar(clock_.local()) ? civilFromSeconds(clock_.local()) : CivilTime();
    return QString::asprintf("%02d:%02d", time.hour, time.minute);
}

void Screen::setConsoleStyle(const ConsoleStyle& style) {
    consoleStyle_ = style;
    Q_EMIT changed();
}

void Screen::setLarge(bool isLarge) {
    isLarge_ = isLarge && skin_.family == Family::Series60;
    Q_EMIT changed();
}

QRect Screen::consoleRect() const {
    return skin_.consoleRect.adjusted(0, isLarge_ ? -skin_.consoleRect.top() : 0, 0, 0);
}

void Screen::setScripts(const QStringList& names) {
    scripts_ = names;
    Q_EMIT changed();
}

View& Screen::openView(const QString& name, bool inFront) {
    const auto previous =
        std::ranges::find_if(views_, [&](const auto& view) { return view->isFinished() && view->name() == name; });
    if (previous != views_.end()) {
        removeView(**previous);
    }
    View& view = *views_.emplace_back(std::make_unique<View>(*this, name));
    setFront(inFront ? &view : front_);
    return view;
}

void Screen::removeView(View& view) {
    const bool wasInFront = front_ == &view;
    std::erase_if(views_, [&](const auto& other) { return other.get() == &view; });
    setFront(!wasInFront ? front_ : views_.empty() ? nullptr : views_.back().get());
}

void Screen::setFront(View* view) {
    front_ = view;
    Q_EMIT changed();
}

void Screen::handle(const InputEvent& event) {
    resetIdleTime();
    if (front_ && front_->console().isReading()) {
        if (const auto* key = std::get_if<KeyEvent>(&event); key && key->action != KeyAction::Release) {
            front_->console().press(key->id, clock_.now());
        } else if (const auto* text = std::get_if<TextEvent>(&event)) {
            front_->console().paste(text->text);
        }
    }
    Q_EMIT changed();
}

} // namespace mshell

#include "emulator/screen/screen.h"

#include "emulator/screen/input_router.h"
#include "interpreter/library/calendar.h"

#include <algorithm>

namespace mshell {

Screen::Screen(Skin skin, const Clock& clock, QObject* parent)
    : QObject(parent), skin_(std::move(skin)), clock_(clock), lastInput_(clock.now()),
      router_(std::make_unique<InputRouter>(*this, scriptList_)) {}

Screen::~Screen() = default;

void Screen::setSkin(Skin skin) {
    while (!views_.empty()) {
        removeView(*views_.back());
    }
    skin_ = std::move(skin);
    router_ = std::make_unique<InputRouter>(*this, scriptList_);
    setLarge(false);
}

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
    scriptList_.refresh();
    Q_EMIT changed();
}

View& Screen::openView(const QString& name, bool inFront) {
    const auto previous =
        std::ranges::find_if(views_, [&](const auto& view) { return view->isFinished() && view->name() == name; });
    if (previous != views_.end()) {
        removeView(**previous);
    }
    View& view = *views_.emplace_back(std::make_unique<View>(*this, name));
    scriptList_.refresh();
    setFront(inFront ? &view : front_);
    return view;
}

void Screen::removeView(View& view) {
    const bool wasInFront = front_ == &view;
    if (wasInFront) {
        front_ = nullptr;
    }
    std::erase_if(views_, [&](const auto& other) { return other.get() == &view; });
    scriptList_.refresh();
    setFront(wasInFront && !views_.empty() ? views_.back().get() : front_);
}

void Screen::setFront(View* view) {
    front_ = view;
    if (view) {
        scriptList_.highlight(*view);
    }
    Q_EMIT changed();
}

const Canvas::Frame* Screen::canvasFrame() const {
    return front_ && front_->existingCanvas() ? front_->existingCanvas()->frame() : nullptr;
}

const Sheet* Screen::sheet() const {
    return front_ ? front_->sheet() : &scriptList_;
}

const Sheet* Screen::topSheet() const {
    const Sheet* top = sheet();
    while (top && top->child()) {
        top = top->child();
    }
    return top;
}

SoftKeys Screen::softKeys() const {
    const Sheet* top = topSheet();
    return top ? top->softKeys() : front_->softKeys();
}

const TextEditor* Screen::editor() const {
    if (const Sheet* top = topSheet()) {
        return top->editor();
    }
    return front_->isConsoleEditable() ? &front_->console().editor() : nullptr;
}

void Screen::handle(const InputEvent& event) {
    resetIdleTime();
    std::visit([this](const auto& input) { router_->route(input); }, event);
    Q_EMIT changed();
}

} // namespace mshell

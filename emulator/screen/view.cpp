#include "emulator/screen/view.h"

#include "emulator/screen/screen.h"

namespace mshell {

View::View(Screen& screen, QString name)
    : screen_(screen), name_(std::move(name)), title_(name_), console_(screen.consoleStyle(), [this] { notify(); }) {}

View::~View() = default;

void View::setTitle(const QString& title) {
    title_ = title;
    notify();
}

void View::finish() {
    isFinished_ = true;
    console_.setReading(false);
    Q_EMIT screen_.changed();
}

void View::notify() {
    if (screen_.front() == this) {
        Q_EMIT screen_.changed();
    }
}

} // namespace mshell

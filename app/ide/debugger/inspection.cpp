#include "app/ide/debugger/inspection.h"

namespace mshell {

Inspection::Inspection(Debugger& debugger) : debugger_(debugger) {
    fading_.setSingleShot(true);
    fading_.setInterval(std::chrono::milliseconds(120));
    fading_.callOnTimeout(this, &Inspection::announce);
    connect(&debugger, &Debugger::paused, this, [this] { choose({debugger_.stop()->script}); });
    connect(&debugger, &Debugger::resumed, this, [this] {
        frame_.reset();
        fading_.start();
    });
    connect(&debugger, &Debugger::scriptEnded, this, [this](int script) {
        if (frame_) {
            choose(frame_->script == script ? FrameId{debugger_.stop()->script} : *frame_);
        }
    });
}

void Inspection::choose(FrameId frame) {
    if (debugger_.isPaused()) {
        frame_ = frame;
        announce();
    }
}

void Inspection::announce() {
    fading_.stop();
    Q_EMIT frameChanged();
    Q_EMIT valuesChanged();
}

} // namespace mshell

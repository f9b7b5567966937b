#include "emulator/basic/display.h"

namespace mshell::basic {

Display::Display(Canvas& canvas) : canvas_(canvas), scene_(std::make_shared<Scene>(Scene{Teletype(canvas), {}})) {
    canvas.makeLive([&canvas, scene = scene_] {
        scene->teletype.flush();
        QImage picture = canvas.image({}, canvas.size());
        scene->sprites.drawOver(picture);
        return picture;
    });
}

Canvas& Display::draw() {
    scene_->teletype.flush();
    show();
    return canvas_;
}

QImage Display::grab(const QRectF& area) {
    scene_->teletype.flush();
    return canvas_.image(area.topLeft(), area.size());
}

void Display::clear() {
    scene_->teletype.home();
    draw().clear();
    setColor(0);
}

void Display::reset() {
    clear();
    sprites() = {};
    canvas_.hide();
}

void Display::printLine(QStringView text) {
    scene_->teletype.printLine(text);
    setColor(0);
}

} // namespace mshell::basic

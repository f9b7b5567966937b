#pragma once

#include "emulator/basic/sprites.h"
#include "emulator/basic/teletype.h"
#include "emulator/screen/canvas.h"

#include <memory>

namespace mshell::basic {

/// The screen as a Mobile BASIC program has it: text and graphics on one live canvas, and sprites above that. The
/// picture outlasts the program, for as long as the canvas does.
class Display {
public:
    explicit Display(Canvas& canvas);

    /// To draw on. It comes on the screen.
    Canvas& draw();
    /// To measure with.
    const Canvas& canvas() const { return canvas_; }
    /// A copy of a part, without the sprites. It is white outside the screen.
    QImage grab(const QRectF& area);
    Sprites& sprites() { return scene_->sprites; }

    Rgb color() const { return canvas_.style().pen.value_or(0); }
    void setColor(Rgb color) { canvas_.style().pen = color; }
    void clear();
    /// Makes it as a program finds it at its start, and takes it off the screen.
    void reset();
    /// It does not bring the canvas on the screen; show() does.
    void printLine(QStringView text);
    void show() { canvas_.refresh(); }

private:
    struct Scene {
        Teletype teletype;
        Sprites sprites;
    };

    Canvas& canvas_;
    std::shared_ptr<Scene> scene_;
};

} // namespace mshell::basic

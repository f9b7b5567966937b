#pragma once

#include <QString>

namespace mshell {
class Canvas;
}

namespace mshell::basic {

/// Prints on a canvas, black on white in fixed cells. It wraps by character, and scrolls the whole canvas. Lines are
/// only noted until flush(), so those that nobody could have seen are never drawn.
class Teletype {
public:
    explicit Teletype(Canvas& canvas) : canvas_(canvas) {}

    void printLine(QStringView text);
    /// Must come before anything else draws on the canvas or looks at it.
    void flush();
    /// Drops what is not drawn yet, and starts again at the top.
    void home();

private:
    void drawRow(const QString& text, QSize cell);

    Canvas& canvas_;
    /// Each line with its end.
    QString pending_;
    int row_ = 0;
};

} // namespace mshell::basic

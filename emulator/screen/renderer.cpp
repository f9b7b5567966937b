#include "emulator/screen/renderer.h"

#include "emulator/screen/console_layout.h"
#include "emulator/screen/screen.h"

#include <QPainter>

namespace mshell {

QImage renderScreen(const Screen& screen) {
    QImage image(screen.skin().screenSize, QImage::Format_RGB32);
    image.fill(screen.skin().theme.pane);
    QPainter painter(&image);
    const View* view = screen.front();
    painter.setFont(toQFont({"SwissA", screen.skin().fontSize, true}));
    painter.setPen(screen.skin().theme.paneText);
    painter.drawText(QRect(0, 0, image.width(), screen.skin().consoleRect.top()), Qt::AlignCenter,
                     view ? view->title() : "mShell");
    const ConsoleStyle& style = screen.consoleStyle();
    painter.fillRect(screen.consoleRect(), style.background);
    if (view) {
        const ConsoleLayout layout(view->console(), style, screen.consoleRect());
        painter.setClipRect(layout.viewport);
        for (const auto& paragraph : layout.paragraphs) {
            paragraph.text.draw(painter, paragraph.topLeft, style.foreground);
        }
    }
    return image;
}

} // namespace mshell

#include "emulator/screen/renderer.h"

#include "emulator/screen/console_layout.h"
#include "emulator/screen/pane_painter.h"
#include "emulator/screen/screen.h"
#include "emulator/screen/sheet_layout.h"
#include "emulator/screen/theme_painter.h"

namespace mshell {
namespace {

constexpr double frameRadius = 5;
constexpr double rowRadius = 3;
constexpr QRgb faultColor = 0xd8352a;

void drawConsole(ThemePainter& painter, const Screen& screen) {
    const ConsoleStyle& style = screen.consoleStyle();
    const QRect area = screen.consoleRect();
    const ConsoleLayout layout(screen.front()->console(), style, area);
    painter.fillRect(area, style.background);
    painter.setClipRect(layout.viewport.adjusted(0, 0, 2, 0));
    for (const auto& paragraph : layout.paragraphs) {
        paragraph.text.draw(painter, paragraph.topLeft, style.foreground);
    }
    if (screen.front()->isConsoleEditable()) {
        painter.fillRect(layout.cursor.adjusted(0, 0, 1, 0), style.foreground);
    }
    painter.setClipping(false);
    if (layout.scrollFraction) {
        painter.drawScrollBar(area.adjusted(area.width() - 3, 2, -1, -2), *layout.scrollFraction,
                              mixed(style.background, style.foreground, 0.5));
    }
}

void drawGauge(ThemePainter& painter, const RowLayout& row) {
    const Theme& theme = painter.theme();
    const int side = row.track.height();
    const QRect groove = row.track.adjusted(0, side / 4, 0, -side / 4);
    const double radius = groove.height() / 2.0;
    painter.drawBox(groove, radius, mixed(theme.paper, theme.text, 0.12), mixed(theme.text, theme.paper, 0.62));
    const QRect filled(groove.topLeft(), QSize(qRound(row.content.fraction * groove.width()), groove.height()));
    if (!filled.isEmpty()) {
        painter.drawBox(filled, radius, ThemePainter::glossy(filled, theme.highlight), theme.highlight.darker(125));
    }
    if (row.content.hasKnob) {
        const QRect knob(filled.right() - side / 2, row.track.top(), side, side);
        painter.drawBox(knob, side / 2.0, ThemePainter::glossy(knob, theme.paper), theme.highlight.darker(150));
    }
}

/// The painter's origin is the row's corner.
void drawField(ThemePainter& painter, const RowLayout& row, bool hasFocus) {
    const Theme& theme = painter.theme();
    if (row.label) {
        row.label->draw(painter, row.labelPlace, hasFocus ? theme.text : mixed(theme.text, theme.paper, 0.2));
    }
    if (row.content.kind != Row::Kind::Toggle) {
        const QColor border = hasFocus ? theme.highlight : mixed(theme.text, theme.paper, 0.62);
        const QColor fill = theme.paper.lighter(110);
        painter.drawBox(row.box, 2, row.content.isFaulty ? mixed(fill, faultColor, 0.15) : fill,
                        row.content.isFaulty ? QColor(faultColor) : border);
    }
    if (hasFocus && row.content.editor && row.text) {
        if (row.content.editor->isAllSelected()) {
            painter.fillRect(QRect(row.textPlace, QSize(row.text->width(), row.text->height())),
                             mixed(theme.paper, theme.highlight, 0.35));
        }
        painter.fillRect(row.cursor, theme.text);
    } else if (hasFocus && row.content.kind == Row::Kind::Date) {
        painter.drawBox(row.cursor.adjusted(-1, 0, 0, 0), 2, mixed(theme.paper, theme.highlight, 0.35),
                        theme.highlight);
    } else if (row.content.kind == Row::Kind::Gauge) {
        drawGauge(painter, row);
    }
}

void drawRow(ThemePainter& painter, const SheetLayout::PlacedRow& placed, bool hasFocus) {
    const Theme& theme = painter.theme();
    const RowLayout& row = placed.layout;
    const Row::Kind kind = row.content.kind;
    const QRect area({}, placed.area.size());
    painter.translate(placed.area.topLeft());
    QColor ink = theme.text;
    if (hasFocus && (kind == Row::Kind::Item || kind == Row::Kind::Submenu)) {
        painter.drawBox(area, rowRadius, ThemePainter::glossy(area, theme.highlight), theme.highlight.darker(125));
        ink = theme.highlightText;
    } else if (hasFocus && (row.label || row.box.isNull() || kind == Row::Kind::Choice || kind == Row::Kind::Toggle)) {
        painter.drawBox(area, rowRadius, mixed(theme.paper, theme.highlight, 0.17),
                        mixed(theme.paper, theme.highlight, 0.45));
    }
    if (!row.box.isNull()) {
        drawField(painter, row, hasFocus);
    }
    painter.drawSymbol(row.symbol, row.content.symbol);
    if (!row.arrow.isNull()) {
        painter.drawArrow(row.arrow, kind == Row::Kind::Choice ? Qt::DownArrow : Qt::RightArrow, ink);
    }
    if (row.text) {
        row.text->draw(painter, row.textPlace, ink);
    }
    painter.translate(-placed.area.topLeft());
}

void drawFrame(ThemePainter& painter, const SheetLayout& layout) {
    const Theme& theme = painter.theme();
    const QRect& frame = layout.frame();
    if (layout.sheet().shape() == Sheet::Shape::Page) {
        QLinearGradient gradient(frame.topLeft(), frame.bottomLeft());
        gradient.setStops({{0, theme.paper}, {1, mixed(theme.paper, theme.highlight, 0.13)}});
        painter.fillRect(frame, gradient);
        return;
    }
    const QColor border = theme.highlight.darker(150);
    for (const int spread : {1, 2}) {
        painter.drawBox(frame.adjusted(1 - spread, 1, spread, spread + 1), frameRadius + spread, QColor(0, 0, 0, 38),
                        Qt::transparent);
    }
    painter.drawBox(frame, frameRadius, theme.paper, border);
    if (const std::optional<WrappedText>& title = layout.title()) {
        const QRect& header = layout.header();
        painter.setClipRect(header);
        painter.drawBox(frame, frameRadius, ThemePainter::glossy(header, theme.highlight.darker(125)), border);
        title->draw(painter, header.topLeft() + QPoint(7, (header.height() - title->height() + 1) / 2),
                    theme.highlightText);
        painter.setClipping(false);
    }
}

void drawSheets(ThemePainter& painter, const Screen& screen, const Sheet& bottom) {
    const Theme& theme = painter.theme();
    for (const SheetLayout& layout : SheetLayout::stack(bottom, screen)) {
        drawFrame(painter, layout);
        const QRect& viewport = layout.viewport();
        if (layout.rows().empty()) {
            const bool isPage = layout.sheet().shape() == Sheet::Shape::Page;
            painter.drawLabel(viewport, isPage ? "(no scripts)" : "(empty)", interfaceFont(painter.skin().fontSize),
                              mixed(theme.text, theme.paper, 0.35), Qt::AlignHCenter);
        }
        painter.setClipRect(viewport);
        for (const SheetLayout::PlacedRow& row : layout.rows()) {
            drawRow(painter, row, row.index == layout.sheet().focus());
        }
        painter.setClipping(false);
        if (const std::optional<double> fraction = layout.scrollFraction()) {
            painter.drawScrollBar({viewport.right() + 3, viewport.top(), 3, viewport.height()}, *fraction,
                                  theme.highlight);
        }
    }
}

void drawView(ThemePainter& painter, const Screen& screen, const View& view) {
    const Canvas::Frame* frame = screen.canvasFrame();
    if (!frame || !frame->area.contains(screen.consoleRect())) {
        drawConsole(painter, screen);
    }
    if (frame) {
        painter.drawImage(frame->area.topLeft(), frame->image);
    }
    if (view.busyNote() && !view.sheet()) {
        drawSheets(painter, screen, *view.busyNote());
    }
    if (view.sheet()) {
        painter.fillRect(screen.consoleRect() | (frame ? frame->area : QRect()), QColor(96, 106, 126, 150));
        // Again, since a canvas may have covered them.
        drawSoftKeys(painter, screen);
        drawSheets(painter, screen, *view.sheet());
    }
}

} // namespace

QImage renderScreen(const Screen& screen) {
    const Canvas::Frame* frame = screen.canvasFrame();
    const bool isCovered = frame && frame->area.size() == screen.skin().screenSize;
    QImage image(screen.skin().screenSize, QImage::Format_RGB32);
    image.fill(screen.skin().theme.pane);
    ThemePainter painter(image, screen.skin());
    if (!isCovered) {
        drawPanes(painter, screen);
        drawSoftKeys(painter, screen);
    }
    if (const View* view = screen.front()) {
        drawView(painter, screen, *view);
    } else {
        drawSheets(painter, screen, *screen.sheet());
    }
    return image;
}

} // namespace mshell

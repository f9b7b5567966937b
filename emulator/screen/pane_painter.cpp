#include "emulator/screen/pane_painter.h"

#include "emulator/screen/pane_layout.h"
#include "emulator/screen/screen.h"
#include "emulator/screen/theme_painter.h"

#include <QFontMetrics>
#include <QPainterPath>

#include <algorithm>

namespace mshell {
namespace {

constexpr int series60Bars = 7;
constexpr int uiqBars = 5;

/// Rounds up, so that the weakest signal still shows.
int litBars(int percent, int bars) {
    return (std::clamp(percent, 0, 100) * bars + 99) / 100;
}

QColor barColor(const Theme& theme, bool isLit) {
    QColor color = theme.paneText;
    color.setAlpha(isLit ? 255 : 55);
    return color;
}

QString titleOf(const Screen& screen) {
    return screen.front() ? screen.front()->title() : QStringLiteral("mShell");
}

QString operatorOf(const Screen& screen) {
    return screen.status().signal > 0 ? screen.status().operatorName : "No network";
}

/// Takes a strip of that width off the right of `area`, and returns it.
QRect takeRight(QRect& area, int width) {
    const QRect strip(area.right() + 1 - width, area.top(), width, area.height());
    area.setRight(strip.left() - 1);
    return strip;
}

QRect takeLeft(QRect& area, int width) {
    const QRect strip(area.topLeft(), QSize(width, area.height()));
    area.setLeft(strip.right() + 1);
    return strip;
}

QRect squareIn(const QRect& area, int side) {
    return {area.left() + (area.width() - side) / 2, area.top() + (area.height() - side) / 2, side, side};
}

/// A small terminal with an m at its prompt.
void drawAppIcon(ThemePainter& painter, const QRect& area) {
    constexpr double side = 32;
    painter.drawBox(area, area.width() / 5.0, ThemePainter::glossy(area, 0x1b2433), QColor(0xdfe8f5));
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(area.width() / side, area.height() / side);
    QPainterPath letter({7, 21});
    letter.lineTo(7, 11);
    for (const double x : {7.0, 13.0}) {
        letter.moveTo(x, 14.5);
        letter.cubicTo(x, 10, x + 6, 10, x + 6, 14.5);
        letter.lineTo(x + 6, 21);
    }
    painter.strokePath(letter, QPen(Qt::white, 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.fillRect(QRectF(22, 20, 6, 2.4), QColor(0xffb52e));
    painter.restore();
}

void drawAntenna(ThemePainter& painter, const QRect& area) {
    const QRectF box = QRectF(area).adjusted(0.5, 0.5, -0.5, 0);
    const double middle = box.center().x();
    painter.setPen(painter.theme().paneText);
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(QList{box.topLeft(), box.topRight(), QPointF(middle, box.center().y())});
    painter.drawLine(QPointF(middle, box.top()), QPointF(middle, box.bottom() - 0.5));
}

/// The gauge of Series 60: a column of bars that widen upwards, flush with one side of `area`.
void drawGauge(ThemePainter& painter, const QRect& area, int percent, Qt::Alignment side) {
    const int pitch = area.height() / series60Bars;
    for (int bar = 0; bar < series60Bars; ++bar) {
        const int width = area.width() * (bar + 4) / (series60Bars + 3);
        const int x = side == Qt::AlignLeft ? area.left() : area.right() + 1 - width;
        painter.fillRect(x, area.bottom() + 1 - (bar + 1) * pitch, width, std::max(1, pitch - 1),
                         barColor(painter.theme(), bar < litBars(percent, series60Bars)));
    }
}

void fillSeries60Pane(ThemePainter& painter, const QRect& area) {
    const QColor pane = painter.theme().pane;
    QLinearGradient gradient(area.topLeft(), area.bottomLeft());
    gradient.setStops({{0, mixed(pane, Qt::white, 0.24)}, {0.6, pane}, {1, mixed(pane, Qt::black, 0.18)}});
    painter.fillRect(area, gradient);
}

void drawSeries60Status(ThemePainter& painter, const Screen& screen, const QRect& area) {
    const Theme& theme = painter.theme();
    const int fontSize = painter.skin().fontSize;
    fillSeries60Pane(painter, area);
    QPainterPath sweep(QPointF(area.width() * 0.3, 0));
    sweep.cubicTo(area.width() * 0.55, area.height() * 0.1, area.width() * 0.7, area.height() * 0.6, area.width(),
                  area.height() * 0.5);
    sweep.lineTo(area.width(), 0);
    painter.fillPath(sweep, QColor(255, 255, 255, 28));
    painter.fillRect(area.adjusted(0, area.height() - 1, 0, 0), mixed(theme.pane, Qt::black, 0.4));

    QRect rest = area.adjusted(3, 2, -3, -4);
    const int gaugeWidth = fontSize * 2 / 3 | 1;
    const QRect signal = takeLeft(rest, gaugeWidth);
    const QRect battery = takeRight(rest, gaugeWidth);
    const int footHeight = gaugeWidth + 1;
    drawGauge(painter, signal.adjusted(0, 0, 0, -footHeight - 1), screen.status().signal, Qt::AlignLeft);
    drawGauge(painter, battery.adjusted(0, 0, 0, -footHeight - 1), screen.status().battery, Qt::AlignRight);
    drawAntenna(painter, signal.adjusted(0, signal.height() - footHeight, 0, 0));
    const QRect cell = battery.adjusted(2, battery.height() - footHeight + 1, 0, 0);
    painter.fillRect(cell, theme.paneText);
    painter.fillRect(cell.left() + 1, cell.top() - 1, cell.width() - 2, 1, theme.paneText);

    const int gap = fontSize / 3;
    const int iconSide = std::min(rest.height() * 3 / 4, rest.width() / 4);
    drawAppIcon(painter, squareIn(takeLeft(rest, iconSide + 2 * gap + 2), iconSide));
    takeRight(rest, gap);

    QRect upper = rest.adjusted(0, 0, 0, -rest.height() * 2 / 5);
    QRect lower = rest.adjusted(0, upper.height(), 0, 0);
    if (screen.status().hasUnreadMessage) {
        painter.drawSymbol(squareIn(takeRight(upper, fontSize + 4), fontSize + 3), Symbol::Envelope);
    }
    painter.drawLabel(upper.adjusted(1, 0, 0, 0), titleOf(screen), interfaceFont(fontSize * 5 / 4, true),
                      theme.paneText);

    const bool isDark = theme.pane.lightness() < 128;
    painter.drawBox(lower, 3, isDark ? QColor(0, 0, 0, 50) : QColor(255, 255, 255, 130), QColor(255, 255, 255, 50));
    lower.adjust(gap, 0, -gap, 0);
    const QFont small = interfaceFont(fontSize * 5 / 6);
    const QFont smallBold = interfaceFont(fontSize * 5 / 6, true);
    const int timeWidth = QFontMetrics(smallBold).horizontalAdvance(screen.timeText()) + 2;
    painter.drawLabel(takeRight(lower, timeWidth), screen.timeText(), smallBold, theme.paneText, Qt::AlignRight);
    if (const TextEditor* editor = screen.editor()) {
        painter.drawLabel(lower, QChar(u'✎') + QString(' ') + editor->modeName(), smallBold, theme.paneText);
    } else {
        painter.drawLabel(lower, operatorOf(screen), small, theme.paneText);
    }
}

void drawUiqHead(ThemePainter& painter, const Screen& screen, const PaneLayout& panes) {
    const Theme& theme = painter.theme();
    const int fontSize = painter.skin().fontSize;
    painter.fillRect(panes.title, ThemePainter::glossy(panes.title, theme.highlight));
    QRect title = panes.title.adjusted(0, 0, -4, 0);
    drawAppIcon(painter, squareIn(takeLeft(title, title.height() + 3), title.height() - 4));
    painter.drawLabel(title, titleOf(screen), interfaceFont(fontSize + 1, true), theme.highlightText);

    painter.fillRect(panes.menuBar, ThemePainter::glossy(panes.menuBar, theme.pane));
    painter.fillRect(panes.menuBar.adjusted(0, panes.menuBar.height() - 1, 0, 0), theme.pane.darker(150));
    QRect bar = panes.menuBar.adjusted(6, 0, -5, -1);
    if (const TextEditor* editor = screen.editor()) {
        painter.drawLabel(takeRight(bar, 3 * fontSize), editor->modeName(), interfaceFont(fontSize - 1, true),
                          theme.paneText, Qt::AlignRight);
    }
    const QFont font = interfaceFont(fontSize);
    const QString menu = screen.front() ? screen.front()->menuTitle() : "Scripts";
    const int width = QFontMetrics(font).horizontalAdvance(menu.left(bar.width())) + 4;
    painter.drawLabel(takeLeft(bar, std::min(width, bar.width() - fontSize)), menu, font, theme.paneText);
    if (screen.front()) {
        painter.drawArrow(takeLeft(bar, fontSize / 2 + 1), Qt::DownArrow, theme.paneText);
    }
}

void drawUiqStatus(ThemePainter& painter, const Screen& screen, const QRect& area) {
    const Theme& theme = painter.theme();
    painter.fillRect(area, ThemePainter::glossy(area, theme.pane.darker(108)));
    painter.fillRect(QRect(area.topLeft(), QSize(area.width(), 1)), theme.pane.darker(150));
    QRect rest = area.adjusted(4, 1, -4, 0);
    const int height = rest.height() * 3 / 5;
    const int base = rest.top() + (rest.height() + height) / 2;

    for (int bar = 0; bar < uiqBars; ++bar) {
        const int barHeight = height * (bar + 2) / (uiqBars + 1);
        painter.fillRect(takeLeft(rest, 3).left(), base - barHeight, 2, barHeight,
                         barColor(theme, bar < litBars(screen.status().signal, uiqBars)));
    }

    const QRect cell(takeRight(rest, 2 * height + 5).left() + 5, base - height + 1, 2 * height - 2, height - 2);
    painter.drawBox(cell, 1, theme.paper, theme.paneText);
    painter.fillRect(cell.right() + 1, cell.top() + 3, 2, cell.height() - 6, theme.paneText);
    const int charge = screen.status().battery;
    painter.fillRect(cell.left() + 2, cell.top() + 2, litBars(charge, cell.width() - 4), cell.height() - 4,
                     QColor(charge > 20 ? 0x2c9e46 : 0xd8352a));

    const QFont bold = interfaceFont(painter.skin().fontSize - 1, true);
    painter.drawLabel(takeRight(rest, QFontMetrics(bold).horizontalAdvance(screen.timeText()) + 4), screen.timeText(),
                      bold, theme.paneText, Qt::AlignRight);
    if (screen.status().hasUnreadMessage) {
        painter.drawSymbol(squareIn(takeRight(rest, rest.height()), rest.height() - 3), Symbol::Envelope);
    }
    painter.drawLabel(rest.adjusted(4, 0, 0, 0), operatorOf(screen), interfaceFont(painter.skin().fontSize - 1),
                      theme.paneText);
}

void drawButton(ThemePainter& painter, const QRect& area, const QString& label) {
    if (!label.isEmpty()) {
        const Theme& theme = painter.theme();
        painter.drawBox(area, 4, ThemePainter::glossy(area, mixed(theme.pane, Qt::white, 0.6)), theme.pane.darker(180));
        painter.drawLabel(area.adjusted(3, 0, -3, 0), label, interfaceFont(painter.skin().fontSize, true),
                          theme.paneText, Qt::AlignHCenter);
    }
}

} // namespace

void drawPanes(ThemePainter& painter, const Screen& screen) {
    const PaneLayout panes(screen.skin());
    if (screen.skin().family == Family::Uiq) {
        drawUiqHead(painter, screen, panes);
        drawUiqStatus(painter, screen, panes.status);
    } else if (!screen.isLarge()) {
        drawSeries60Status(painter, screen, panes.status);
    }
}

void drawSoftKeys(ThemePainter& painter, const Screen& screen) {
    const PaneLayout panes(screen.skin());
    const Theme& theme = painter.theme();
    const SoftKeys labels = screen.softKeys();
    const QRect topLine(panes.softKeys.topLeft(), QSize(panes.softKeys.width(), 1));
    if (screen.skin().family == Family::Uiq) {
        painter.fillRect(panes.softKeys, theme.pane);
        painter.fillRect(topLine, theme.pane.darker(150));
        drawButton(painter, panes.leftSoftKey.adjusted(5, 4, -9, -3), labels.left);
        drawButton(painter, panes.rightSoftKey.adjusted(9, 4, -5, -3), labels.right);
        return;
    }
    fillSeries60Pane(painter, panes.softKeys);
    painter.fillRect(topLine, mixed(theme.pane, Qt::black, 0.4));
    const QFont font = interfaceFont(screen.skin().fontSize + 1, true);
    painter.drawLabel(panes.leftSoftKey.adjusted(5, 1, 0, 0), labels.left, font, theme.paneText);
    painter.drawLabel(panes.rightSoftKey.adjusted(0, 1, -5, 0), labels.right, font, theme.paneText, Qt::AlignRight);
}

} // namespace mshell

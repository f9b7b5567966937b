#include "emulator/screen/wrapped_text.h"

#include <QFontMetrics>
#include <QPainter>
#include <QTextLayout>
#include <QtMath>

#include <algorithm>

namespace mshell {
namespace {

constexpr int spacesPerTab = 4;

} // namespace

WrappedText::WrappedText(QString text, const QFont& font, int width) {
    for (QChar& character : text) {
        if (character == '\n') {
            character = QChar::LineSeparator;
        } else if (character.category() == QChar::Other_Control && character != '\t') {
            character = character == '\r' ? QChar(0x200b) : QChar(QChar::ReplacementCharacter);
        }
    }
    const QFontMetrics metrics(font);
    lineHeight_ = metrics.height();
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setTabStopDistance(spacesPerTab * metrics.horizontalAdvance(' '));
    layout_ = std::make_shared<QTextLayout>(text, font);
    layout_->setTextOption(option);
    layout_->setCacheEnabled(true);
    layout_->beginLayout();
    for (QTextLine line = layout_->createLine(); line.isValid(); line = layout_->createLine()) {
        line.setLineWidth(std::max(width, 1));
        line.setPosition(QPointF(0, line.lineNumber() * lineHeight_ + metrics.ascent() - line.ascent()));
    }
    layout_->endLayout();
}

int WrappedText::lineCount() const {
    return layout_->lineCount();
}

int WrappedText::width() const {
    qreal widest = 0;
    for (int i = 0; i < lineCount(); ++i) {
        widest = std::max(widest, layout_->lineAt(i).naturalTextWidth());
    }
    return qCeil(widest);
}

QRect WrappedText::cursorRect(int position) const {
    position = std::clamp(position, 0, static_cast<int>(layout_->text().size()));
    const QTextLine line = layout_->lineForTextPosition(position);
    return {qRound(std::min(line.cursorToX(position), line.width())), line.lineNumber() * lineHeight_, 1, lineHeight_};
}

int WrappedText::positionAt(QPoint point) const {
    return layout_->lineAt(std::clamp(point.y() / lineHeight_, 0, lineCount() - 1)).xToCursor(point.x());
}

void WrappedText::draw(QPainter& painter, QPoint topLeft, const QColor& color) const {
    painter.setPen(color);
    layout_->draw(&painter, topLeft, {}, painter.hasClipping() ? painter.clipBoundingRect() : QRectF());
}

QString elided(const QString& text, const QFont& font, int width) {
    // No more characters than pixels can fit, and a script's text may be huge.
    return QFontMetrics(font).elidedText(text.left(width).simplified(), Qt::ElideRight, width);
}

} // namespace mshell

#pragma once

#include <QRect>
#include <QString>

#include <memory>

class QColor;
class QFont;
class QPainter;
class QTextLayout;

namespace mshell {

/// Plain text broken into lines of one width and height. Positions in it are those of the original text.
/// It has at least one line, and copies share their layout.
class WrappedText {
public:
    WrappedText(QString text, const QFont& font, int width);

    int lineCount() const;
    int lineHeight() const { return lineHeight_; }
    int height() const { return lineCount() * lineHeight_; }
    /// Of the longest line.
    int width() const;

    QRect cursorRect(int position) const;
    int positionAt(QPoint point) const;

    void draw(QPainter& painter, QPoint topLeft, const QColor& color) const;

private:
    std::shared_ptr<QTextLayout> layout_;
    int lineHeight_;
};

/// `text` on one line, shortened with an ellipsis if it is wider than `width`.
QString elided(const QString& text, const QFont& font, int width);

} // namespace mshell

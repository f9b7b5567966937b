#pragma once

#include <QPainter>
#include <QTreeWidget>

namespace mshell {

/// A tree with no header that says what would be there while it is empty.
class HintedTree : public QTreeWidget {
public:
    HintedTree(QString hint, QWidget* parent) : QTreeWidget(parent), hint_(std::move(hint)) {
        setFrameShape(QFrame::NoFrame);
        setHeaderHidden(true);
        setUniformRowHeights(true);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QTreeWidget::paintEvent(event);
        if (topLevelItemCount() == 0) {
            QPainter painter(viewport());
            painter.setPen(palette().color(QPalette::PlaceholderText));
            painter.drawText(viewport()->rect().adjusted(8, 8, -8, -8), Qt::AlignCenter | Qt::TextWordWrap, hint_);
        }
    }

private:
    QString hint_;
};

} // namespace mshell

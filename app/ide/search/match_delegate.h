#pragma once

#include <QStyledItemDelegate>

namespace mshell {

/// Draws a line of a ResultTree with its match marked, or struck out and followed by its replacement.
class MatchDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace mshell

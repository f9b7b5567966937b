#include "app/ide/search/match_delegate.h"

#include "app/ide/look/theme.h"
#include "app/ide/search/result_tree.h"

#include <QFontDatabase>
#include <QPainter>

namespace mshell {

void MatchDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    if (!index.parent().isValid()) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    QStyleOptionViewItem look = option;
    initStyleOption(&look, index);
    const QStyle& style = *look.widget->style();
    QRect rest = style.subElementRect(QStyle::SE_ItemViewItemText, &look, look.widget);
    look.text.clear();
    style.drawControl(QStyle::CE_ItemViewItem, &look, painter, look.widget);

    const bool isSelected = look.state.testFlag(QStyle::State_Selected);
    const QColor ink = look.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(look.font.pointSizeF());
    const auto draw = [&](const QString& text, const QColor& color, std::optional<Tone> tone = {}) {
        const int width = QFontMetrics(font).horizontalAdvance(text);
        if (tone) {
            QColor tint = colorOf(*tone, look.palette);
            tint.setAlpha(70);
            painter->fillRect(QRect(rest.left(), rest.top(), width, rest.height()), tint);
        }
        painter->setFont(font);
        painter->setPen(color);
        painter->drawText(rest, Qt::AlignVCenter | Qt::TextSingleLine, text);
        rest.setLeft(rest.left() + width);
    };
    const auto piece = [&](ResultTree::Role role) { return index.data(role).toString(); };
    const bool willChange = look.checkState == Qt::Checked;

    painter->save();
    painter->setClipRect(rest);
    draw(piece(ResultTree::LineNumber).rightJustified(4) + "  ", isSelected ? ink : colorOf(Tone::Muted, look.palette));
    draw(piece(ResultTree::Before), ink);
    font.setStrikeOut(willChange);
    draw(piece(ResultTree::Matched), ink, willChange ? Tone::Error : Tone::Warning);
    font.setStrikeOut(false);
    if (willChange) {
        draw(piece(ResultTree::Replacement), ink, Tone::Success);
    }
    draw(piece(ResultTree::After), ink);
    painter->restore();
}

} // namespace mshell

#include "emulator/screen/sheet_layout.h"

#include "emulator/screen/screen.h"

#include <QFontMetrics>

#include <algorithm>

namespace mshell {
namespace {

/// Longer texts are cut short, since wrapping them for each frame would take too long.
constexpr qsizetype maxShownCharacters = 8192;
constexpr int maxTitleLines = 2;
constexpr int frameMargin = 3;
constexpr int framePadding = 3;
constexpr int boxPadding = 2;
constexpr int scrollBarWidth = 5;
/// A menu is made wide enough for this many of its items. Any later one that is wider wraps.
constexpr int measuredMenuItems = 50;

QString shortened(const QString& text) {
    return text.size() > maxShownCharacters ? text.left(maxShownCharacters) + QChar(u'…') : text;
}

bool isField(Row::Kind kind) {
    return kind != Row::Kind::Text && kind != Row::Kind::Item && kind != Row::Kind::Submenu;
}

} // namespace

RowLayout::RowLayout(Row row, const Skin& skin, int width) : content(std::move(row)) {
    const QFont font = interfaceFont(skin.fontSize);
    const int lineHeight = QFontMetrics(font).height();
    const int gap = skin.fontSize / 3 + 1;
    const int padding = skin.fontSize / 4;
    QRect rest(gap, padding, width - 2 * gap, lineHeight);

    if (isField(content.kind)) {
        if (!content.label.isEmpty()) {
            rest = placeLabel(rest, skin.fontSize, gap);
        }
        box = rest;
        rest.translate(0, boxPadding);
        rest.adjust(content.kind == Row::Kind::Toggle ? 0 : gap, 0, -gap, 0);
    }
    if (content.symbol != Symbol::None) {
        const bool isBox = content.symbol == Symbol::Checked || content.symbol == Symbol::Unchecked;
        const int side = content.kind == Row::Kind::Text ? 2 * lineHeight : isBox ? lineHeight : lineHeight * 4 / 3;
        rest.translate(0, content.kind == Row::Kind::Text ? gap : 0);
        symbol = {rest.topLeft(), QSize(side, side)};
        rest.setLeft(symbol.right() + gap + 2);
    }
    if (content.kind == Row::Kind::Submenu || content.kind == Row::Kind::Choice) {
        arrow = {rest.right() - skin.fontSize / 2, rest.top(), skin.fontSize / 2 + 1, lineHeight};
        rest.setRight(arrow.left() - gap);
    }

    if (content.kind == Row::Kind::Gauge) {
        track = rest.adjusted(lineHeight / 2, gap, -lineHeight / 2, gap);
        rest.moveTop(track.bottom() + gap);
    }

    text.emplace(shortened(content.text), font, rest.width());
    textPlace = rest.topLeft() + QPoint(0, std::max(0, symbol.height() - text->height()) / 2);
    int bottom = rest.top() + std::max(text->height(), symbol.height());
    if (!box.isNull()) {
        bottom += boxPadding;
        box.setBottom(bottom - 1);
    } else if (content.kind == Row::Kind::Text && !symbol.isNull()) {
        bottom += gap;
    }
    height = bottom + padding;
    if (content.editor) {
        cursor = text->cursorRect(content.editor->cursor()).translated(textPlace);
    } else if (content.kind == Row::Kind::Date) {
        const auto [start, length] = content.chosenPart;
        cursor = (text->cursorRect(start) | text->cursorRect(start + length)).translated(textPlace);
    } else if (content.kind == Row::Kind::Gauge) {
        textPlace.rx() += (rest.width() - text->width()) / 2;
    }
}

int RowLayout::positionAt(QPoint point) const {
    if (content.kind == Row::Kind::Gauge) {
        return qRound(std::clamp(1.0 * (point.x() - track.left()) / track.width(), 0.0, 1.0) * Row::gaugeParts);
    }
    return text ? text->positionAt(point - textPlace) : 0;
}

// A label stands beside its field if both fit on the line, and otherwise above it.
QRect RowLayout::placeLabel(const QRect& line, int fontSize, int gap) {
    const WrappedText& words = label.emplace(shortened(content.label), interfaceFont(fontSize - 1), line.width());
    const int column = line.width() * 2 / 5;
    const bool isMultiLine = content.editor && content.editor->kind() == TextEditor::Kind::MultiLine;
    const bool isValueLong =
        WrappedText(shortened(content.text), interfaceFont(fontSize), line.width() - column - 2 * gap).lineCount() > 1;
    labelPlace = line.topLeft();
    if (words.lineCount() > 1 || words.width() + gap > column || isMultiLine || isValueLong) {
        return line.translated(0, words.height() + 1);
    }
    labelPlace.ry() += boxPadding + line.height() - words.height();
    return line.adjusted(column, 0, 0, 0);
}

std::vector<SheetLayout> SheetLayout::stack(const Sheet& sheet, const Screen& screen) {
    std::vector<SheetLayout> layouts;
    for (const Sheet* next = &sheet; next; next = next->child()) {
        layouts.push_back(SheetLayout(*next, screen, layouts.empty() ? nullptr : &layouts.back()));
    }
    return layouts;
}

SheetLayout::SheetLayout(const Sheet& sheet, const Screen& screen, const SheetLayout* parent)
    : sheet_(&sheet), skin_(&screen.skin()) {
    placeFrame(screen, parent);
    if (sheet.rowCount() == 0) {
        return;
    }
    const int last = sheet.rowCount() - 1;
    lastScroll_ = normalized({last, layOut(last).height - viewport_.height()});
    scroll_ = normalized(std::min(sheet.scroll(), lastScroll_));
    if (sheet.revealsFocus() && sheet.focus() != Sheet::noFocus) {
        scroll_ = std::min(revealFocus(scroll_), lastScroll_);
    }
    int y = viewport_.top() - scroll_.offset;
    for (int index = scroll_.row; index <= last && y <= viewport_.bottom(); ++index) {
        RowLayout layout = layOut(index);
        const QRect area(viewport_.left(), y, viewport_.width(), layout.height);
        y += layout.height;
        rows_.push_back({index, area, std::move(layout)});
    }
}

void SheetLayout::placeFrame(const Screen& screen, const SheetLayout* parent) {
    const Sheet::Shape shape = sheet_->shape();
    const bool dropsDown = shape == Sheet::Shape::Menu && skin_->family == Family::Uiq && !parent;
    QRect room = screen.consoleRect();
    if (shape != Sheet::Shape::Page) {
        room.adjust(frameMargin, dropsDown ? 0 : 1, -frameMargin, -frameMargin);
    }
    frame_ = room;
    if (parent || dropsDown) {
        frame_.setWidth(menuWidth(room.width() / 2, room.width() * 7 / 8));
    }

    int headerHeight = 0;
    if (const QString heading = sheet_->heading(); !heading.isEmpty()) {
        const QFont font = interfaceFont(skin_->fontSize, true);
        const int width = frame_.width() - 4 * framePadding - 2;
        title_.emplace(shortened(heading), font, width);
        if (title_->lineCount() > maxTitleLines) {
            QStringList lines = shortened(heading).split(u'\n');
            if (lines.size() > maxTitleLines) {
                lines = QStringList{lines.join(u' ')};
            }
            for (QString& line : lines) {
                line = elided(line, font, width);
            }
            title_.emplace(lines.join(u'\n'), font, width);
        }
        headerHeight = title_->height() + 2 * framePadding;
    }
    const QMargins margins(framePadding, headerHeight + framePadding, framePadding, framePadding);
    viewport_ = frame_.marginsRemoved(margins);
    const int height = contentHeight(viewport_.height() + 1);
    const bool scrolls = height > viewport_.height();
    if (!scrolls && shape != Sheet::Shape::Page) {
        // An empty list still needs a line in which to say so.
        frame_.setHeight(std::max(height, 3 * skin_->fontSize / 2) + margins.top() + margins.bottom());
    }

    if (parent) {
        const PlacedRow* opener = parent->focusedRow();
        frame_.moveRight(room.right());
        frame_.moveTop(std::clamp(opener ? opener->area.top() : 0, room.top(), room.bottom() + 1 - frame_.height()));
    } else if (!dropsDown) {
        frame_.moveBottom(room.bottom());
    }
    header_ = {frame_.topLeft(), QSize(frame_.width(), headerHeight)};
    viewport_ = frame_.marginsRemoved(margins).adjusted(0, 0, scrolls ? -scrollBarWidth : 0, 0);
}

int SheetLayout::menuWidth(int least, int most) const {
    int width = least;
    for (int index = 0; index < std::min(sheet_->rowCount(), measuredMenuItems); ++index) {
        const RowLayout row(sheet_->row(index), *skin_, most);
        width = std::max(width, (row.text ? row.text->width() : 0) + 3 * skin_->fontSize);
    }
    return std::min(width, most);
}

int SheetLayout::contentHeight(int most) const {
    int height = 0;
    for (int index = 0; index < sheet_->rowCount() && height < most; ++index) {
        height += layOut(index).height;
    }
    return height;
}

ScrollPosition SheetLayout::revealFocus(ScrollPosition position) const {
    const int focus = sheet_->focus();
    const RowLayout row = layOut(focus);
    int top = 0;
    int bottom = row.height;
    if (row.height > viewport_.height() && row.content.editor) {
        top = row.cursor.top();
        bottom = std::min(row.cursor.bottom() + row.cursor.height() / 2, row.height);
    }
    position = std::max(position, normalized({focus, bottom - viewport_.height()}));
    return std::min(position, ScrollPosition{focus, top});
}

ScrollPosition SheetLayout::normalized(ScrollPosition position) const {
    while (position.offset < 0 && position.row > 0) {
        position.offset += layOut(--position.row).height;
    }
    while (position.row < sheet_->rowCount() - 1 && position.offset >= layOut(position.row).height) {
        position.offset -= layOut(position.row++).height;
    }
    return {position.row, std::max(position.offset, 0)};
}

RowLayout SheetLayout::layOut(int index) const {
    return {sheet_->row(index), *skin_, viewport_.width()};
}

const SheetLayout::PlacedRow* SheetLayout::rowAt(QPoint point) const {
    const auto found = std::ranges::find_if(rows_, [&](const PlacedRow& row) { return row.area.contains(point); });
    return found != rows_.end() && viewport_.contains(point) ? &*found : nullptr;
}

const SheetLayout::PlacedRow* SheetLayout::focusedRow() const {
    const auto found = std::ranges::find(rows_, sheet_->focus(), &PlacedRow::index);
    return found == rows_.end() ? nullptr : &*found;
}

ScrollPosition SheetLayout::scrolledBy(int pixels) const {
    return std::min(normalized({scroll_.row, scroll_.offset + pixels}), lastScroll_);
}

std::optional<double> SheetLayout::scrollFraction() const {
    if (lastScroll_ == ScrollPosition()) {
        return std::nullopt;
    }
    const auto inRows = [this](ScrollPosition position) {
        return position.row + static_cast<double>(position.offset) / layOut(position.row).height;
    };
    return inRows(scroll_) / inRows(lastScroll_);
}

} // namespace mshell

#pragma once

#include "emulator/screen/sheet.h"
#include "emulator/screen/wrapped_text.h"

#include <vector>

namespace mshell {

class Screen;
struct Skin;

/// Where the parts of a row lie, from the row's own top left corner.
struct RowLayout {
    RowLayout(Row row, const Skin& skin, int width);

    /// What Sheet::tap() is told of a click at this point.
    int positionAt(QPoint point) const;

    Row content;
    int height = 0;
    std::optional<WrappedText> label;
    QPoint labelPlace;
    /// Around the value of a field. Empty for other rows.
    QRect box;
    QRect symbol;
    /// Of a submenu or a choice.
    QRect arrow;
    std::optional<WrappedText> text;
    QPoint textPlace;
    /// Of an editor, or around the chosen part of a date.
    QRect cursor;
    /// Along which a gauge fills.
    QRect track;

private:
    /// Returns what is left of `line` for the field.
    QRect placeLabel(const QRect& line, int fontSize, int gap);
};

/// Where a sheet and those of its rows that show lie on the screen. The renderer draws from it and clicks are looked up
/// in it, so the two agree. Its cost does not grow with the number of rows.
class SheetLayout {
public:
    struct PlacedRow {
        int index;
        QRect area;
        RowLayout layout;
    };

    /// Lays out a sheet, its child, and so on.
    static std::vector<SheetLayout> stack(const Sheet& sheet, const Screen& screen);

    const Sheet& sheet() const { return *sheet_; }
    const QRect& frame() const { return frame_; }
    /// Empty if the sheet has no title.
    const QRect& header() const { return header_; }
    const std::optional<WrappedText>& title() const { return title_; }
    const QRect& viewport() const { return viewport_; }
    const std::vector<PlacedRow>& rows() const { return rows_; }
    const PlacedRow* rowAt(QPoint point) const;
    /// Null if it does not show.
    const PlacedRow* focusedRow() const;

    /// The sheet's, moved to reveal the focus and to leave no gap at the end.
    ScrollPosition scroll() const { return scroll_; }
    ScrollPosition scrolledBy(int pixels) const;
    /// How far through the rows the viewport lies, from 0 to 1. Empty if all of them show.
    std::optional<double> scrollFraction() const;

private:
    SheetLayout(const Sheet& sheet, const Screen& screen, const SheetLayout* parent);

    void placeFrame(const Screen& screen, const SheetLayout* parent);
    int menuWidth(int least, int most) const;
    int contentHeight(int most) const;
    ScrollPosition revealFocus(ScrollPosition position) const;
    ScrollPosition normalized(ScrollPosition position) const;
    RowLayout layOut(int index) const;

    const Sheet* sheet_;
    const Skin* skin_;
    QRect frame_;
    QRect header_;
    std::optional<WrappedText> title_;
    QRect viewport_;
    ScrollPosition scroll_;
    ScrollPosition lastScroll_;
    std::vector<PlacedRow> rows_;
};

} // namespace mshell

#pragma once

#include "emulator/screen/dialogs/text_editor.h"

namespace mshell {

/// The small pictures that the renderer can draw.
enum class Symbol : std::uint8_t {
    None,
    Info,
    Error,
    Question,
    Busy,
    Unchecked,
    Checked,
    Script,
    Running,
    Finished,
    Radio,
    Infrared,
    Picture,
    Envelope,
};

struct SoftKeys {
    QString left;
    QString right;
};

/// One line of a sheet, or several if it wraps.
struct Row {
    enum class Kind : std::uint8_t { Text, Item, Submenu, Editor, Choice, Toggle, Gauge, Date };
    /// A click on a gauge is told as this many parts of its length.
    static constexpr int gaugeParts = 1 << 20;

    Kind kind = Kind::Text;
    QString text;
    Symbol symbol = Symbol::None;
    /// Of a form's field.
    QString label;
    /// Of an `Editor`.
    const TextEditor* editor = nullptr;
    bool isFaulty = false;
    /// Of a `Gauge`: how much of it is filled, and whether it has a knob to move.
    double fraction = 0;
    bool hasKnob = false;
    /// Of a `Date`: the start and the length of the part of the text that the keys change.
    std::pair<int, int> chosenPart;
};

/// The top of what shows of a sheet. It counts from a row, so that a long list needs no layout beyond that row.
struct ScrollPosition {
    int row = 0;
    /// In pixels.
    int offset = 0;

    bool operator==(const ScrollPosition&) const = default;
    bool operator<(const ScrollPosition& other) const {
        return row != other.row ? row < other.row : offset < other.offset;
    }
};

/// A column of rows that the user operates: a dialog, a menu or the list of scripts. A sheet says what its rows hold
/// and what keys do to them. Where they lie is SheetLayout's business.
class Sheet {
public:
    enum class Shape : std::uint8_t { Page, Dialog, Menu };
    static constexpr int noFocus = -1;

    Q_DISABLE_COPY_MOVE(Sheet)
    virtual ~Sheet() = default;

    Shape shape() const { return shape_; }
    const QString& title() const { return title_; }
    /// What stands above the rows.
    virtual QString heading() const { return title_; }
    virtual int rowCount() const = 0;
    virtual Row row(int index) const = 0;
    virtual SoftKeys softKeys() const = 0;
    /// The sheet that lies over this one and gets its input, such as a submenu.
    virtual Sheet* child() const { return nullptr; }
    /// Whether up and down move the highlight. Otherwise they only scroll.
    virtual bool canMoveFocus() const { return focus_ != noFocus; }
    /// Whether Tab moves between its rows, and so must not move the window's focus.
    virtual bool takesTab() const { return false; }

    /// The highlighted row.
    int focus() const { return focus_; }
    /// The editor in the highlighted row, if there is one.
    const TextEditor* editor() const { return focus_ == noFocus ? nullptr : row(focus_).editor; }

    ScrollPosition scroll() const { return scroll_; }
    /// Whether the highlighted row must show, whatever scroll() says. Scrolling by hand ends that until the next key.
    bool revealsFocus() const { return revealsFocus_; }
    void setScroll(ScrollPosition position, bool revealsFocus);

    virtual void press(KeyId id, Uptime now) = 0;
    virtual void paste(const QString& /*text*/) {}
    /// A click on a row. `textPosition` is the place in its text, or on its gauge.
    virtual void tap(int /*row*/, int /*textPosition*/) {}
    /// Follows each input to its child, to take the result once the child has closed.
    virtual void collectChild() {}

protected:
    Sheet(Shape shape, QString title) : shape_(shape), title_(std::move(title)) {}

    void setFocus(int row);
    /// Moves the highlight for the arrows, Tab, Home, End and the page keys. Returns whether it was one of those.
    bool moveFocus(Key key);
    /// Moves it to the next row that starts with the character of a PC key.
    void jumpToInitial(KeyId id);

private:
    Shape shape_;
    QString title_;
    int focus_ = noFocus;
    ScrollPosition scroll_;
    bool revealsFocus_ = true;
};

/// The keys that choose the highlighted item.
bool isSelectKey(Key key);
/// The right soft key and Escape.
bool isCancelKey(Key key);

} // namespace mshell

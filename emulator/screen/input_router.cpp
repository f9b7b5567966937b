#include "emulator/screen/input_router.h"

#include "emulator/screen/console_layout.h"
#include "emulator/screen/pane_layout.h"
#include "emulator/screen/screen.h"
#include "emulator/screen/sheet_layout.h"

#include <QFontMetrics>

#include <algorithm>

namespace mshell {
namespace {

/// A pointer that strays less than this many pixels still makes a click.
constexpr int dragThreshold = 6;
constexpr int maxWheelLines = 100;

/// A held key must not run through one dialog after another, nor spin the letters of a keypad key.
bool mayRepeat(Key key) {
    return !isSelectKey(key) && !isCancelKey(key) && key != Key::Keypad && key != Key::Apps && key != Key::HangUp;
}

/// -1 for the keys that scroll towards the start, 1 for those towards the end, and otherwise 0.
int scrollDirection(Key key) {
    return key == Key::Up || key == Key::PageUp ? -1 : key == Key::Down || key == Key::PageDown ? 1 : 0;
}

bool isPageKey(Key key) {
    return key == Key::PageUp || key == Key::PageDown;
}

} // namespace

void InputRouter::route(const KeyEvent& event) {
    const Key key = event.id.key;
    View* view = screen_.front();
    if (event.action == KeyAction::Release) {
        // The script that saw the press must see the release, whatever has come in front since.
        for (const auto& other : screen_.views()) {
            other->commands().addKey(event);
        }
    } else if (event.action == KeyAction::Repeat && !mayRepeat(key)) {
        if (!rootSheet()) {
            view->commands().addKey(event);
        }
    } else if (key == Key::Apps) {
        switchApps();
    } else if (key == Key::HangUp) {
        if (view) {
            view->hangUp();
        }
    } else if (rootSheet()) {
        pressOnSheet(event);
    } else if (!scrollConsoleForKey(key)) {
        view->press(event);
    }
}

void InputRouter::route(const TextEvent& event) {
    if (Sheet* sheet = topSheet()) {
        sheet->setScroll(sheet->scroll(), true);
        sheet->paste(event.text);
        settle();
        return;
    }
    View& view = *screen_.front();
    if (!view.console().isReading()) {
        for (const char32_t character : event.text.left(CommandQueue::capacity).toStdU32String()) {
            view.commands().addKey({{Key::Character, character}, KeyAction::Press});
            view.commands().addKey({{Key::Character, character}, KeyAction::Release});
        }
    }
    if (view.isConsoleEditable()) {
        view.console().paste(event.text);
    }
}

void InputRouter::route(const PointerEvent& event) {
    if (event.action == PointerAction::Press) {
        beginGesture(event.position);
    }
    if (!gesture_) {
        return;
    }
    const Gesture gesture = *gesture_;
    if (event.action == PointerAction::Release) {
        gesture_.reset();
    } else if (event.action == PointerAction::Move && !gesture.softKey && !gesture.isForScript) {
        drag(*gesture_, event.position);
    }

    if (gesture.isForScript) {
        reportToScripts(event);
    } else if (gesture.softKey && event.action != PointerAction::Move) {
        route(
            KeyEvent{{*gesture.softKey}, event.action == PointerAction::Press ? KeyAction::Press : KeyAction::Release});
    } else if (event.action == PointerAction::Release && gesture.isOnSheet && !gesture.isDrag && rootSheet()) {
        click(gesture.start);
    }
}

void InputRouter::route(const WheelEvent& event) {
    scrollBy(std::clamp(event.lines, -maxWheelLines, maxWheelLines) * lineHeight());
}

Sheet* InputRouter::rootSheet() const {
    return screen_.front() ? screen_.front()->sheet() : &scripts_;
}

Sheet* InputRouter::topSheet() const {
    Sheet* top = rootSheet();
    while (top && top->child()) {
        top = top->child();
    }
    return top;
}

SheetLayout InputRouter::topLayout() const {
    return SheetLayout::stack(*rootSheet(), screen_).back();
}

// From a script to the list of scripts, and from there back to the newest one.
void InputRouter::switchApps() {
    const auto& views = screen_.views();
    screen_.setFront(screen_.front() || views.empty() ? nullptr : views.back().get());
}

void InputRouter::pressOnSheet(const KeyEvent& event) {
    Sheet& sheet = *topSheet();
    // A key that is still held from a game must not dismiss the note that ends it.
    if (scrollForKey(event.id.key) || (event.action == KeyAction::Repeat && sheet.focus() == Sheet::noFocus)) {
        return;
    }
    sheet.setScroll(sheet.scroll(), true);
    sheet.press(event.id, screen_.clock().now());
    settle();
}

// Up and down scroll through text that is higher than the viewport, before they move on to another row.
bool InputRouter::scrollForKey(Key key) {
    const int direction = scrollDirection(key);
    if (direction == 0) {
        return false;
    }
    const SheetLayout layout = topLayout();
    const QRect& viewport = layout.viewport();
    const auto hidesMore = [&](const SheetLayout::PlacedRow* row) {
        return row && !row->layout.content.editor && row->area.height() > viewport.height() &&
               (direction < 0 ? row->area.top() < viewport.top() : row->area.bottom() > viewport.bottom());
    };
    if (layout.sheet().canMoveFocus() ? !hidesMore(layout.focusedRow()) : !layout.scrollFraction()) {
        return false;
    }
    scrollBy(direction * (isPageKey(key) ? viewport.height() - lineHeight() : lineHeight()));
    return true;
}

bool InputRouter::scrollConsoleForKey(Key key) {
    const View& view = *screen_.front();
    const bool isForScript =
        (view.commands().keyMode() != KeyMode::Ignored || view.console().hasAssistant()) && !isPageKey(key);
    if (scrollDirection(key) == 0 || isForScript) {
        return false;
    }
    scrollBy(scrollDirection(key) * (isPageKey(key) ? screen_.consoleRect().height() - lineHeight() : lineHeight()));
    return true;
}

// Ends each input to a sheet. The actions come last, since they may destroy the sheet and its view.
void InputRouter::settle() {
    if (Sheet* root = rootSheet()) {
        root->collectChild();
    }
    // The sheet keeps where the layout has moved it, or the next step of the highlight would make it jump.
    if (Sheet* sheet = topSheet(); sheet && sheet->rowCount() > 1) {
        sheet->setScroll(topLayout().scroll(), sheet->revealsFocus());
    }
    if (View* view = screen_.front()) {
        view->collectMenu();
    } else if (const std::function<void()> action = scripts_.takeAction()) {
        action();
    }
}

void InputRouter::beginGesture(QPoint position) {
    Gesture gesture{
        .start = position, .y = position.y(), .softKey = softKeyAt(position), .isOnSheet = rootSheet() != nullptr};
    if (!gesture.softKey && !gesture.isOnSheet) {
        View& view = *screen_.front();
        const Canvas::Frame* frame = screen_.canvasFrame();
        if (PaneLayout(screen_.skin()).menuBar.contains(position) && !(frame && frame->area.contains(position))) {
            view.openMenu();
        } else {
            gesture.isForScript = screen_.skin().hasPen && view.commands().penMode() != PenMode::Ignored;
        }
    }
    gesture_ = gesture;
}

// A drag that began on a gauge moves it.
bool InputRouter::slide(const Gesture& gesture, QPoint position) {
    if (!gesture.isOnSheet || !rootSheet()) {
        return false;
    }
    const SheetLayout layout = topLayout();
    const SheetLayout::PlacedRow* row = layout.rowAt(gesture.start);
    if (!row || !row->layout.content.hasKnob) {
        return false;
    }
    click({std::clamp(position.x(), row->area.left(), row->area.right()), gesture.start.y()});
    return true;
}

void InputRouter::drag(Gesture& gesture, QPoint position) {
    gesture.isDrag = gesture.isDrag || (position - gesture.start).manhattanLength() >= dragThreshold;
    if (gesture.isDrag && !slide(gesture, position)) {
        const int step = rootSheet() ? 1 : lineHeight();
        const int pixels = (gesture.y - position.y()) / step * step;
        gesture.y -= pixels;
        scrollBy(pixels);
    }
}

void InputRouter::click(QPoint position) {
    Sheet& sheet = *topSheet();
    const SheetLayout layout = topLayout();
    if (const SheetLayout::PlacedRow* row = layout.rowAt(position)) {
        sheet.tap(row->index, row->layout.positionAt(position - row->area.topLeft()));
    } else if (!layout.frame().contains(position) && sheet.shape() == Sheet::Shape::Menu) {
        sheet.press({Key::Escape}, screen_.clock().now());
    } else if (layout.scrollFraction() && layout.frame().contains(position) &&
               position.x() > layout.viewport().right()) {
        // A click on the scroll bar turns a page towards its side of the thumb.
        const QRect& viewport = layout.viewport();
        const bool isAbove = position.y() < viewport.top() + layout.scrollFraction().value_or(0) * viewport.height();
        scrollBy((isAbove ? -1 : 1) * (viewport.height() - lineHeight()));
    }
    settle();
}

std::optional<Key> InputRouter::softKeyAt(QPoint position) const {
    const Canvas::Frame* frame = screen_.canvasFrame();
    if (frame && frame->area.contains(position) && !rootSheet()) {
        return std::nullopt;
    }
    const PaneLayout panes(screen_.skin());
    const SoftKeys labels = screen_.softKeys();
    if (panes.leftSoftKey.contains(position) && !labels.left.isEmpty()) {
        return Key::LeftSoft;
    }
    if (panes.rightSoftKey.contains(position) && !labels.right.isEmpty()) {
        return Key::RightSoft;
    }
    return std::nullopt;
}

// The press goes to the script in front. The rest goes to all, and counts only for the one that saw the press.
void InputRouter::reportToScripts(const PointerEvent& event) {
    const Canvas::Frame* frame = screen_.canvasFrame();
    const QPoint origin = (frame ? frame->area : screen_.consoleRect()).topLeft();
    for (const auto& view : screen_.views()) {
        if (event.action != PointerAction::Press || view.get() == screen_.front()) {
            view->commands().addPointer(event, origin);
        }
    }
}

int InputRouter::lineHeight() const {
    return QFontMetrics(rootSheet() ? interfaceFont(screen_.skin().fontSize) : toQFont(screen_.consoleStyle().font))
        .height();
}

void InputRouter::scrollBy(int pixels) {
    if (Sheet* sheet = topSheet()) {
        sheet->setScroll(topLayout().scrolledBy(pixels), false);
    } else if (!screen_.canvasFrame()) {
        Console& console = screen_.front()->console();
        console.setScrollBack(std::max(0, console.scrollBack() - pixels / lineHeight()));
        console.setScrollBack(ConsoleLayout(console, screen_.consoleStyle(), screen_.consoleRect()).scrollBack);
    }
}

} // namespace mshell

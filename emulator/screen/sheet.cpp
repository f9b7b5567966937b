#include "emulator/screen/sheet.h"

#include <algorithm>

namespace mshell {
namespace {

constexpr int rowsPerPage = 6;

} // namespace

void Sheet::setScroll(ScrollPosition position, bool revealsFocus) {
    scroll_ = position;
    revealsFocus_ = revealsFocus;
}

void Sheet::setFocus(int row) {
    focus_ = rowCount() == 0 ? noFocus : std::clamp(row, 0, rowCount() - 1);
    revealsFocus_ = true;
}

bool Sheet::moveFocus(Key key) {
    const int last = rowCount() - 1;
    switch (key) {
    case Key::Up:
    case Key::Backtab:
        setFocus(focus_ == 0 ? last : focus_ - 1);
        return true;
    case Key::Down:
    case Key::Tab:
        setFocus(focus_ == last ? 0 : focus_ + 1);
        return true;
    case Key::PageUp:
    case Key::PageDown:
        setFocus(focus_ + (key == Key::PageUp ? -rowsPerPage : rowsPerPage));
        return true;
    case Key::Home:
    case Key::End:
        setFocus(key == Key::Home ? 0 : last);
        return true;
    default:
        return false;
    }
}

void Sheet::jumpToInitial(KeyId id) {
    if (id.key != Key::Character) {
        return;
    }
    const QString initial = keyName(id);
    for (int step = 1; step <= rowCount(); ++step) {
        const int index = (focus_ + step) % rowCount();
        if (row(index).text.startsWith(initial, Qt::CaseInsensitive)) {
            setFocus(index);
            return;
        }
    }
}

bool isSelectKey(Key key) {
    return key == Key::Go || key == Key::Enter || key == Key::LeftSoft || key == Key::Call;
}

bool isCancelKey(Key key) {
    return key == Key::RightSoft || key == Key::Escape;
}

} // namespace mshell

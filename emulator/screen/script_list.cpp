#include "emulator/screen/script_list.h"

#include "emulator/screen/screen.h"

#include <algorithm>

namespace mshell {

ScriptList::ScriptList(Screen& screen) : Sheet(Shape::Page, {}), screen_(screen) {}

void ScriptList::refresh() {
    // A sole entry that never ran has the highlight by nobody's choice.
    const bool isChosen = focus() != noFocus && (entries_.size() > 1 || entries_.front().view != nullptr);
    const QString highlighted = isChosen ? entries_[focus()].name : QString();
    entries_.clear();
    for (const QString& name : screen_.scripts()) {
        entries_.push_back({name});
    }
    for (const auto& view : screen_.views()) {
        const auto entry = std::ranges::find_if(
            entries_, [&](const Entry& other) { return !other.view && other.name == view->name(); });
        if (entry == entries_.end()) {
            entries_.push_back({view->name(), view.get()});
        } else {
            entry->view = view.get();
        }
    }
    const auto same = std::ranges::find(entries_, highlighted, &Entry::name);
    setFocus(same == entries_.end() ? focus() : static_cast<int>(same - entries_.begin()));
}

void ScriptList::highlight(const View& view) {
    setFocus(static_cast<int>(std::ranges::find(entries_, &view, &Entry::view) - entries_.begin()));
}

Row ScriptList::row(int index) const {
    const auto& [name, view] = entries_.at(index);
    if (!view) {
        return {Row::Kind::Item, name, Symbol::Script};
    }
    if (const Dialog* dialog = view->dialog()) {
        return {Row::Kind::Item, name, dialog->kind() == Dialog::Kind::Error ? Symbol::Error : Symbol::Question};
    }
    return {Row::Kind::Item, name, view->isFinished() ? Symbol::Finished : Symbol::Running};
}

SoftKeys ScriptList::softKeys() const {
    if (focus() == noFocus) {
        return {};
    }
    const View* view = entries_[focus()].view;
    if (!view) {
        return {"Run", {}};
    }
    return {"Show", view->isFinished() ? "Close" : QString()};
}

void ScriptList::press(KeyId id, Uptime /*now*/) {
    if (focus() == noFocus) {
        return;
    }
    View* view = entries_[focus()].view;
    if (isSelectKey(id.key)) {
        open();
    } else if (isCancelKey(id.key) && view && view->isFinished()) {
        action_ = [this, view] { screen_.removeView(*view); };
    } else if (!moveFocus(id.key)) {
        jumpToInitial(id);
    }
}

void ScriptList::tap(int row, int /*textPosition*/) {
    setFocus(row);
    open();
}

void ScriptList::open() {
    action_ = [this, entry = entries_[focus()]] {
        if (entry.view) {
            screen_.setFront(entry.view);
        } else {
            Q_EMIT screen_.startRequested(entry.name);
        }
    };
}

} // namespace mshell

#include "emulator/screen/menu.h"

namespace mshell {

Menu::Menu(std::vector<MenuItem> items, int focus, bool isSubmenu)
    : Sheet(Shape::Menu, {}), items_(std::move(items)), isSubmenu_(isSubmenu) {
    setFocus(focus);
}

Row Menu::row(int index) const {
    const MenuItem& item = items_.at(index);
    return {item.submenu.empty() ? Row::Kind::Item : Row::Kind::Submenu, item.text};
}

SoftKeys Menu::softKeys() const {
    return {"Select", isSubmenu_ ? "Back" : "Cancel"};
}

void Menu::press(KeyId id, Uptime /*now*/) {
    if (isCancelKey(id.key) || (id.key == Key::Left && isSubmenu_) || items_.empty()) {
        isClosed_ = true;
    } else if (isSelectKey(id.key) || (id.key == Key::Right && !items_.at(focus()).submenu.empty())) {
        choose();
    } else if (!moveFocus(id.key)) {
        jumpToInitial(id);
    }
}

void Menu::tap(int row, int /*textPosition*/) {
    setFocus(row);
    choose();
}

void Menu::collectChild() {
    if (submenu_ && submenu_->isClosed()) {
        chosen_ = submenu_->chosen();
        isClosed_ = static_cast<bool>(chosen_.action);
        submenu_.reset();
    }
}

void Menu::choose() {
    const MenuItem& item = items_.at(focus());
    if (item.submenu.empty()) {
        chosen_ = item;
        isClosed_ = true;
    } else {
        submenu_ = std::make_unique<Menu>(item.submenu, 0, true);
    }
}

} // namespace mshell

#pragma once

#include "emulator/screen/sheet.h"

#include <functional>
#include <memory>
#include <vector>

namespace mshell {

/// Has either an action or a submenu.
struct MenuItem {
    QString text;
    std::function<void()> action;
    std::vector<MenuItem> submenu;
};

/// An open menu. It runs no action itself, since one may destroy it: its owner takes the action once it has closed.
class Menu : public Sheet {
public:
    explicit Menu(std::vector<MenuItem> items, int focus = 0, bool isSubmenu = false);

    bool isClosed() const { return isClosed_; }
    /// It has no action unless one was chosen.
    const MenuItem& chosen() const { return chosen_; }

    int rowCount() const override { return static_cast<int>(items_.size()); }
    Row row(int index) const override;
    SoftKeys softKeys() const override;
    Sheet* child() const override { return submenu_.get(); }
    void press(KeyId id, Uptime now) override;
    void tap(int row, int textPosition) override;
    void collectChild() override;

private:
    void choose();

    std::vector<MenuItem> items_;
    bool isSubmenu_;
    std::unique_ptr<Menu> submenu_;
    bool isClosed_ = false;
    MenuItem chosen_;
};

} // namespace mshell

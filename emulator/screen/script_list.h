#pragma once

#include "emulator/screen/sheet.h"

#include <functional>
#include <vector>

namespace mshell {

class Screen;
class View;

/// The phone's home page: the scripts that can be started, and those that have a view. Like a Menu, it leaves the
/// action that the user chose for its owner to run.
class ScriptList : public Sheet {
public:
    explicit ScriptList(Screen& screen);

    /// Must follow each change to the screen's scripts and views. The highlight stays on its script.
    void refresh();
    void highlight(const View& view);
    std::function<void()> takeAction() { return std::exchange(action_, {}); }

    int rowCount() const override { return static_cast<int>(entries_.size()); }
    Row row(int index) const override;
    SoftKeys softKeys() const override;
    void press(KeyId id, Uptime now) override;
    void tap(int row, int textPosition) override;

private:
    struct Entry {
        QString name;
        View* view = nullptr;
    };

    void open();

    Screen& screen_;
    std::vector<Entry> entries_;
    std::function<void()> action_;
};

} // namespace mshell

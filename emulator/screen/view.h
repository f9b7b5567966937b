#pragma once

#include "emulator/screen/console.h"

namespace mshell {

class Screen;

/// Everything that one script shows. Its Screen owns it.
class View {
public:
    View(Screen& screen, QString name);
    Q_DISABLE_COPY_MOVE(View)
    ~View();

    /// The script's name, without extension.
    const QString& name() const { return name_; }
    /// The name, until it is set.
    const QString& title() const { return title_; }
    void setTitle(const QString& title);

    Console& console() { return console_; }
    const Console& console() const { return console_; }

    /// Says that the script has ended. What it printed and drew stays, but from now on the user may close the view,
    /// which destroys it.
    void finish();
    bool isFinished() const { return isFinished_; }

private:
    void notify();

    Screen& screen_;
    QString name_;
    QString title_;
    Console console_;
    bool isFinished_ = false;
};

} // namespace mshell

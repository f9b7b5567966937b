#pragma once

#include <QDockWidget>

namespace mshell {

class Phone;
class PhonePanel;
class RunController;

/// Shows the controller's phone, passes on what the user does to it, and offers the models.
class PhoneDock : public QDockWidget {
    Q_OBJECT

public:
    explicit PhoneDock(RunController& controller, QWidget* parent = nullptr);

    /// Shows the dock, and gives the phone the keyboard.
    void focusPhone();
    bool phoneHasFocus() const;
    /// Shows another phone, such as a test's, which takes no input. Null brings the controller's back.
    void showGuest(Phone* guest);

Q_SIGNALS:
    /// For a status bar.
    void notice(const QString& text);

private:
    void showPhone();

    RunController& controller_;
    PhonePanel* panel_;
    bool showsGuest_ = false;
};

} // namespace mshell

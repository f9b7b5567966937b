#pragma once

#include "emulator/screen/command_queue.h"
#include "emulator/screen/console.h"
#include "emulator/screen/dialogs/dialog.h"

#include <memory>

namespace mshell {

class Canvas;
class Menu;
class Screen;
struct MenuItem;

/// The menu that a script has set with `ui.menu`.
struct ScriptMenu {
    QString title;
    QStringList commands;
    /// Whether the standard commands follow, as the submenu Process.
    bool keepsProcessMenu = true;
    bool interrupts = false;

    bool operator==(const ScriptMenu&) const = default;
};

/// Everything that one script shows, from the bottom up: console, canvas, busy note, dialog and menu. Input goes to the
/// topmost of them that takes it, and else to the script's commands. Its Screen owns it.
class View {
    Q_DECLARE_TR_FUNCTIONS(mshell::View)

public:
    View(Screen& screen, QString name);
    Q_DISABLE_COPY_MOVE(View)
    ~View();

    /// The script's name, without extension.
    const QString& name() const { return name_; }
    /// The name, until it is set.
    const QString& title() const { return title_; }
    void setTitle(const QString& title);
    const SoftKeys& labels() const { return labels_; }
    /// The script's own words for the soft keys. An empty one leaves the usual word.
    void setLabels(const SoftKeys& labels);

    Console& console() { return console_; }
    const Console& console() const { return console_; }
    /// Made at first use.
    Canvas& canvas();
    /// Null if the script has not used it.
    const Canvas* existingCanvas() const { return canvas_.get(); }

    /// Shows a dialog, and cancels the one that was open. Keep the pointer to see when and how it closes.
    template <class Kind, class... Arguments>
    std::shared_ptr<const Kind> open(Arguments&&... arguments) {
        auto dialog = std::make_shared<Kind>(std::forward<Arguments>(arguments)...);
        setDialog(dialog);
        return dialog;
    }
    /// The same for a dialog that is already made.
    void setDialog(std::shared_ptr<Dialog> dialog);
    /// The open dialog, or null.
    const Dialog* dialog() const;
    /// As Dialog::answer(). This and cancelDialog() throw ScriptError if no dialog is open.
    void answerDialog(const Answer& answer);
    void cancelDialog();
    /// Cancels the dialog if one is open, for a script that no longer waits for it.
    void withdrawDialog() { setDialog(nullptr); }

    /// Shows the busy note, or with no text removes it.
    void setBusy(const std::optional<QString>& activity);
    const Sheet* busyNote() const { return busyNote_.get(); }

    /// With no menu, the standard one is back.
    void setMenu(std::optional<ScriptMenu> menu);
    QString menuTitle() const;
    /// Chooses one of the script's commands, or else a standard one, which may destroy the view. Throws a ScriptError
    /// that lists the commands if there is no such one, or if a dialog is in the way.
    void chooseMenuItem(const QString& text);
    /// Whether a command of an interrupting menu was chosen since the last call. The command is queued too.
    bool takeInterruption() { return std::exchange(isInterrupted_, false); }

    /// With `allowsFocus`, keys also write on the console while the script is not reading it.
    void setKeyMode(KeyMode mode, bool allowsFocus = false);
    CommandQueue& commands() { return commands_; }
    const CommandQueue& commands() const { return commands_; }

    /// Says that the script has ended. What it printed and drew stays, but from now on the user may close the view,
    /// which destroys it.
    void finish();
    /// The same for a script that an exception ended, whose text shows in a popup.
    void finishWithError(const QString& message);
    bool isFinished() const { return isFinished_; }

    // For the Screen and the renderer.

    /// The open menu, or else the open dialog, or null.
    Sheet* sheet() const;
    /// What the soft keys do while there is no sheet.
    SoftKeys softKeys() const;
    bool isConsoleEditable() const;
    /// A key that no sheet took. It may destroy the view, and so may collectMenu() and hangUp().
    void press(const KeyEvent& event);
    void openMenu();
    /// Follows each input to the menu, to run the chosen command once it has closed.
    void collectMenu();
    /// The red key: stops the script if its menu would, and closes a finished one.
    void hangUp();

private:
    Dialog& requireDialog() const;
    std::vector<MenuItem> menuItems();
    std::vector<MenuItem> processItems();
    bool takesSoftKey(Key key) const;
    bool showsCanvas() const;
    void goBack();
    void notify();

    Screen& screen_;
    QString name_;
    QString title_;
    SoftKeys labels_;
    Console console_;
    std::unique_ptr<Canvas> canvas_;
    std::unique_ptr<Sheet> busyNote_;
    std::shared_ptr<Dialog> dialog_;
    std::optional<ScriptMenu> scriptMenu_;
    std::unique_ptr<Menu> openMenu_;
    CommandQueue commands_;
    bool allowsFocus_ = false;
    bool isInterrupted_ = false;
    bool isFinished_ = false;
};

} // namespace mshell

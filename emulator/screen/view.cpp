#include "emulator/screen/view.h"

#include "emulator/screen/canvas.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/menu.h"
#include "emulator/screen/screen.h"

namespace mshell {

View::View(Screen& screen, QString name)
    : screen_(screen), name_(std::move(name)), title_(name_), console_(screen.consoleStyle(), [this] { notify(); }) {}

View::~View() = default;

void View::setTitle(const QString& title) {
    title_ = title;
    notify();
}

void View::setLabels(const SoftKeys& labels) {
    labels_ = labels;
    notify();
}

Canvas& View::canvas() {
    if (!canvas_) {
        canvas_ = std::make_unique<Canvas>(screen_, [this] { notify(); });
    }
    return *canvas_;
}

const Dialog* View::dialog() const {
    return dialog_ && dialog_->isOpen() ? dialog_.get() : nullptr;
}

void View::answerDialog(const Answer& answer) {
    requireDialog().answer(answer);
    withdrawDialog();
}

void View::cancelDialog() {
    requireDialog().cancel();
    withdrawDialog();
}

void View::setDialog(std::shared_ptr<Dialog> dialog) {
    if (dialog_ && dialog_->isOpen()) {
        dialog_->cancel();
    }
    dialog_ = std::move(dialog);
    if (dialog_) {
        Q_EMIT screen_.dialogOpened(*this, dialog_);
    }
    // Not notify(), because the list of scripts marks those with a dialog.
    Q_EMIT screen_.changed();
}

Dialog& View::requireDialog() const {
    if (!dialog()) {
        refuse(tr("\"%1\" has no dialog open").arg(name_));
    }
    return *dialog_;
}

void View::setBusy(const std::optional<QString>& activity) {
    busyNote_ = activity ? std::make_unique<BusyNote>(*activity) : nullptr;
    notify();
}

void View::setMenu(std::optional<ScriptMenu> menu) {
    if (menu != scriptMenu_) {
        scriptMenu_ = std::move(menu);
        openMenu_.reset();
        notify();
    }
}

QString View::menuTitle() const {
    return scriptMenu_ ? scriptMenu_->title : "Process";
}

void View::chooseMenuItem(const QString& text) {
    if (const Dialog* obstacle = dialog()) {
        refuse(tr("the menu cannot be opened while the dialog \"%1\" is open").arg(obstacle->title()));
    }
    QStringList names;
    for (const MenuItem& entry : menuItems()) {
        for (const MenuItem& item : entry.submenu.empty() ? std::vector{entry} : entry.submenu) {
            if (item.text == text) {
                openMenu_.reset();
                notify();
                Q_EMIT screen_.menuChosen(text);
                item.action();
                return;
            }
            names << item.text;
        }
    }
    refuse(tr("the menu has no command \"%1\"; it has %2").arg(text, quotedList(names)));
}

std::vector<MenuItem> View::menuItems() {
    if (!scriptMenu_) {
        return processItems();
    }
    std::vector<MenuItem> items;
    for (const QString& command : scriptMenu_->commands) {
        items.push_back({command, [this, command, interrupts = scriptMenu_->interrupts] {
                             commands_.addMenuItem(command);
                             isInterrupted_ = interrupts;
                         }});
    }
    if (scriptMenu_->keepsProcessMenu) {
        items.push_back({.text = "Process", .submenu = processItems()});
    }
    return items;
}

std::vector<MenuItem> View::processItems() {
    std::vector<MenuItem> items;
    if (isFinished_) {
        // The name is copied because the new run replaces this view.
        items.push_back({"Run again", [this, script = name_] { Q_EMIT screen_.startRequested(script); }});
    } else {
        items.push_back({"Stop", [this] { Q_EMIT screen_.stopRequested(this); }});
    }
    items.push_back({"Clear console", [this] { console_.clear(); }});
    if (screen_.skin().family == Family::Series60) {
        items.push_back(
            {screen_.isLarge() ? "Small view" : "Large view", [this] { screen_.setLarge(!screen_.isLarge()); }});
    }
    if (const auto& views = screen_.views(); views.size() > 1) {
        items.push_back({"Next console", [this, &views] {
                             const auto next = std::ranges::find(views, this, &std::unique_ptr<View>::get) + 1;
                             screen_.setFront((next == views.end() ? views.front() : *next).get());
                         }});
    }
    items.push_back({"Scripts", [this] { screen_.setFront(nullptr); }});
    items.push_back({"Close", [this] {
                         if (isFinished_) {
                             screen_.removeView(*this);
                         } else {
                             Q_EMIT screen_.closeRequested(this);
                         }
                     }});
    return items;
}

void View::openMenu() {
    if (std::vector<MenuItem> items = menuItems(); !items.empty()) {
        openMenu_ = std::make_unique<Menu>(std::move(items));
    }
}

void View::collectMenu() {
    if (openMenu_ && openMenu_->isClosed()) {
        const std::unique_ptr<Menu> menu = std::move(openMenu_);
        if (menu->chosen().action) {
            Q_EMIT screen_.menuChosen(menu->chosen().text);
            menu->chosen().action();
        }
    }
}

void View::setKeyMode(KeyMode mode, bool allowsFocus) {
    commands_.setKeyMode(mode);
    allowsFocus_ = allowsFocus && mode != KeyMode::Ignored;
    notify();
}

void View::finish() {
    isFinished_ = true;
    console_.setReading(false);
    labels_ = {};
    busyNote_.reset();
    scriptMenu_.reset();
    openMenu_.reset();
    commands_ = {};
    allowsFocus_ = false;
    withdrawDialog();
}

void View::finishWithError(const QString& message) {
    finish();
    open<NoteDialog>(Dialog::Kind::Error, message, "Script failed");
}

Sheet* View::sheet() const {
    if (openMenu_) {
        return openMenu_.get();
    }
    return dialog() ? dialog_.get() : nullptr;
}

SoftKeys View::softKeys() const {
    SoftKeys keys = labels_;
    if (keys.left.isEmpty() && !takesSoftKey(Key::LeftSoft)) {
        keys.left = scriptMenu_ && !scriptMenu_->title.isEmpty() ? scriptMenu_->title : "Options";
    }
    if (keys.right.isEmpty() && !takesSoftKey(Key::RightSoft)) {
        keys.right = !isFinished_ ? "Back" : showsCanvas() ? "Console" : "Close";
    }
    return keys;
}

bool View::isConsoleEditable() const {
    return console_.isReading() || allowsFocus_;
}

void View::press(const KeyEvent& event) {
    const Key key = phoneKeyFor(event.id).key;
    if ((key == Key::LeftSoft || key == Key::RightSoft) && !takesSoftKey(key)) {
        if (key == Key::LeftSoft) {
            openMenu();
        } else {
            goBack();
        }
        return;
    }
    // A line that the script asked for is input to the console only.
    if (!console_.isReading() || key == Key::LeftSoft || key == Key::RightSoft) {
        commands_.addKey(event);
    }
    // A live canvas comes back by itself with the next drawing, so it can give way to what is being typed.
    if (isConsoleEditable() && console_.press(event.id, screen_.clock().now()) && canvas_ && canvas_->isLive()) {
        canvas_->hide();
    }
}

void View::hangUp() {
    if (isFinished_) {
        screen_.removeView(*this);
    } else if (!scriptMenu_ || scriptMenu_->keepsProcessMenu) {
        Q_EMIT screen_.stopRequested(this);
    }
}

// A script that listens to keys gets the soft keys too, except the one that opens its own menu.
bool View::takesSoftKey(Key key) const {
    return commands_.keyMode() != KeyMode::Ignored && (key == Key::RightSoft || !scriptMenu_);
}

bool View::showsCanvas() const {
    return canvas_ && canvas_->isShown();
}

void View::goBack() {
    if (!isFinished_) {
        screen_.setFront(nullptr);
    } else if (showsCanvas()) {
        canvas_->hide();
    } else {
        screen_.removeView(*this);
    }
}

void View::notify() {
    if (screen_.front() == this) {
        Q_EMIT screen_.changed();
    }
}

} // namespace mshell

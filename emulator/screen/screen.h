#pragma once

#include "emulator/screen/canvas.h"
#include "emulator/screen/script_list.h"
#include "emulator/screen/skin.h"
#include "emulator/screen/view.h"

#include <QObject>

#include <memory>

namespace mshell {

class InputRouter;

/// What the status pane shows, beside the time.
struct PhoneStatus {
    /// From 0 to 100.
    int signal = 0;
    QString operatorName;
    /// From 0 to 100.
    int battery = 100;
    bool hasUnreadMessage = false;

    bool operator==(const PhoneStatus&) const = default;
};

/// The state of the phone's screen: the status pane, a View for each script, and the list of scripts that shows when
/// no view is in front. Nothing here waits or reads the host's time, so the same events always give the same screen.
class Screen : public QObject {
    Q_OBJECT

public:
    /// The clock must outlive the screen.
    Screen(Skin skin, const Clock& clock, QObject* parent = nullptr);
    ~Screen() override;

    const Skin& skin() const { return skin_; }
    /// Removes all views, whose scripts must have ended.
    void setSkin(Skin skin);
    const Clock& clock() const { return clock_; }

    const PhoneStatus& status() const { return status_; }
    void setStatus(const PhoneStatus& status);
    /// The clock's local time as the status pane shows it. It moves on with no changed() signal.
    QString timeText() const;

    const ConsoleStyle& consoleStyle() const { return consoleStyle_; }
    void setConsoleStyle(const ConsoleStyle& style);
    /// Whether consoles also cover the status pane. It stays false on UIQ.
    bool isLarge() const { return isLarge_; }
    void setLarge(bool isLarge);
    /// Where consoles lie on the screen.
    QRect consoleRect() const;

    /// The time since the last input.
    Uptime idleTime() const { return clock_.now() - lastInput_; }
    void resetIdleTime() { lastInput_ = clock_.now(); }

    /// The scripts that the user can start.
    const QStringList& scripts() const { return scripts_; }
    void setScripts(const QStringList& names);

    /// Adds a view, in place of a finished one of that name. It lives until removeView(), or until it has finished and
    /// is closed or replaced.
    View& openView(const QString& name, bool inFront = true);
    void removeView(View& view);
    /// In the order in which they were opened.
    const std::vector<std::unique_ptr<View>>& views() const { return views_; }
    /// The view that shows and gets the input, or null while the list of scripts does.
    View* front() const { return front_; }
    void setFront(View* view);

    /// The canvas's picture if the view in front shows one, otherwise null.
    const Canvas::Frame* canvasFrame() const;
    /// The menu, dialog or list of scripts that gets the input, or null. Its children lie over it.
    const Sheet* sheet() const;
    SoftKeys softKeys() const;
    /// Where typing goes, or null.
    const TextEditor* editor() const;

    void handle(const InputEvent& event);

Q_SIGNALS:
    /// The picture may differ. This comes for every write to a console, so a slot must be cheap.
    void changed();
    void dialogOpened(const mshell::View& view, const std::shared_ptr<const mshell::Dialog>& dialog);
    /// A command of a view's menu is about to run.
    void menuChosen(const QString& command);
    // The user's wishes. They come from inside handle(), and a slot may open, finish and remove views.
    void startRequested(const QString& script);
    void stopRequested(mshell::View* view);
    /// Stop this running script and remove its view.
    void closeRequested(mshell::View* view);

private:
    const Sheet* topSheet() const;

    Skin skin_;
    const Clock& clock_;
    PhoneStatus status_;
    ConsoleStyle consoleStyle_;
    bool isLarge_ = false;
    Uptime lastInput_;
    QStringList scripts_;
    std::vector<std::unique_ptr<View>> views_;
    View* front_ = nullptr;
    ScriptList scriptList_{*this};
    std::unique_ptr<InputRouter> router_;
};

} // namespace mshell

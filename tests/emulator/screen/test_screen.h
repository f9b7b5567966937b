#pragma once

#include "emulator/screen/screen.h"
#include "interpreter/runtime/script_error.h"

namespace mshell::testing {

/// A screen on the virtual clock, with one script in front.
struct TestScreen {
    explicit TestScreen(const QString& model = "s60v3") : screen(Skin::load(model), clock) {}

    void key(const QString& name, KeyAction action) {
        screen.handle(KeyEvent{keyNamed(name).value_or(KeyId()), action});
    }

    /// Whole keystrokes, by names with spaces between them.
    void keys(const QString& names) {
        for (const QString& name : names.split(' ')) {
            key(name, KeyAction::Press);
            key(name, KeyAction::Release);
        }
    }

    void tap(QPoint position) {
        screen.handle(PointerEvent{position, PointerAction::Press});
        screen.handle(PointerEvent{position, PointerAction::Release});
    }

    Clock clock{Clock::Kind::Virtual};
    Screen screen;
    View& view = screen.openView("test");
};

/// `Tag: detail` of the ScriptError that `action` throws, or nothing.
inline QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const ScriptError& error) {
        return QString(error.what()).section(':', 0, 0) + ": " + QString::fromStdString(error.detail());
    }
    return {};
}

inline QString tagOf(const std::function<void()>& action) {
    return errorOf(action).section(':', 0, 0);
}

} // namespace mshell::testing

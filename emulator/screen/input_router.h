#pragma once

#include "emulator/screen/input_event.h"

namespace mshell {

class Screen;
class ScriptList;
class Sheet;
class SheetLayout;

/// Decides which part of a Screen an input is for, and hands it over. It alone connects input with layout: it scrolls,
/// and finds what lies under the pointer.
class InputRouter {
public:
    InputRouter(Screen& screen, ScriptList& scripts) : screen_(screen), scripts_(scripts) {}

    void route(const KeyEvent& event);
    void route(const TextEvent& event);
    void route(const PointerEvent& event);
    void route(const WheelEvent& event);

private:
    /// The mouse or pen, from its press to its release.
    struct Gesture {
        QPoint start;
        /// How far the scrolling has followed it.
        int y;
        /// The soft key under it, which is down as long as it is.
        std::optional<Key> softKey;
        /// Whether it began on a sheet, so that it can end as a click on one.
        bool isOnSheet = false;
        bool isForScript = false;
        bool isDrag = false;
    };

    Sheet* rootSheet() const;
    Sheet* topSheet() const;
    SheetLayout topLayout() const;

    void switchApps();
    void pressOnSheet(const KeyEvent& event);
    bool scrollForKey(Key key);
    bool scrollConsoleForKey(Key key);
    void settle();

    void beginGesture(QPoint position);
    bool slide(const Gesture& gesture, QPoint position);
    void drag(Gesture& gesture, QPoint position);
    void click(QPoint position);
    std::optional<Key> softKeyAt(QPoint position) const;
    void reportToScripts(const PointerEvent& event);

    int lineHeight() const;
    void scrollBy(int pixels);

    Screen& screen_;
    ScriptList& scripts_;
    std::optional<Gesture> gesture_;
};

} // namespace mshell

#pragma once

#include "emulator/recorder/transcript.h"

namespace mshell {

/// Notes what a person does on the phone's face by what it means: one `sim.answer` for all the keys that fill a form,
/// and one `sim.menu` for those that walk a menu. Only what reaches a script is noted key by key.
class InputNotes : public QObject {
public:
    InputNotes(Phone& phone, Notes& notes);

private:
    enum class Target { ScriptList, Sheet, ConsoleLine, Script };

    /// The dialog, and its fields as the script gave them.
    struct OpenDialog {
        std::shared_ptr<const Dialog> dialog;
        QList<std::pair<QString, QString>> fields;
    };

    void before();
    void after(const Event& event);
    void addStep(const QString& code);
    void noteClosedDialogs();
    void note(const KeyEvent& key);
    void note(const TextEvent& text);
    void note(const PointerEvent& pointer);
    void note(const WheelEvent& /*wheel*/) {}
    bool reachedScript() const;

    Phone& phone_;
    Notes& notes_;
    std::vector<OpenDialog> dialogs_;
    QList<KeyId> heldKeys_;
    bool isPenDown_ = false;
    bool isPenStill_ = false;
    bool isApplying_ = false;
    bool hasUsedList_ = false;

    // As they were before the event.
    Target target_ = Target::Script;
    QString frontName_;
    std::size_t enteredLines_ = 0;
};

} // namespace mshell

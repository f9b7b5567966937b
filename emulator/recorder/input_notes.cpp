#include "emulator/recorder/input_notes.h"

#include "emulator/recorder/m_literal.h"
#include "emulator/screen/dialogs/form_dialog.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"
#include "emulator/screen/pane_layout.h"

namespace mshell {
namespace {

using FieldLiterals = QList<std::pair<QString, QString>>;

QString fieldLiteral(const Field& field) {
    switch (field.kind()) {
    case Field::Kind::Number:
        return field.isValid() ? numberLiteral(field.number()) : stringLiteral(field.text());
    case Field::Kind::Gauge:
        return numberLiteral(field.gauge().value());
    case Field::Kind::Toggle:
        return field.isOn() ? "true" : "false";
    case Field::Kind::Choice:
        return stringLiteral(field.options().at(field.chosen()));
    default:
        return stringLiteral(field.text());
    }
}

FieldLiterals fieldsOf(const Dialog& dialog) {
    FieldLiterals fields;
    if (const auto* form = dynamic_cast<const FormDialog*>(&dialog)) {
        for (const Field& field : form->fields()) {
            fields.append({field.label(), fieldLiteral(field)});
        }
    }
    return fields;
}

QString answerTo(const Dialog& dialog, const FieldLiterals& given) {
    if (dialog.kind() == Dialog::Kind::Confirm) {
        return dialog.isAccepted() ? "sim.answer(true)" : "sim.answer(false)";
    }
    if (!dialog.isAccepted()) {
        return "sim.cancel()";
    }
    QString value;
    if (const auto* query = dynamic_cast<const QueryDialog*>(&dialog)) {
        value = fieldLiteral(query->field());
    } else if (const auto* list = dynamic_cast<const ListDialog*>(&dialog)) {
        QStringList indices;
        std::ranges::transform(list->selection(), std::back_inserter(indices), numberLiteral);
        value = listLiteral(indices);
    } else if (FieldLiterals changed = fieldsOf(dialog); changed != given) {
        changed.removeIf([&](const auto& field) { return given.contains(field); });
        value = keyedLiteral(changed);
    }
    return "sim.answer(" + value + u')';
}

QString keyCall(const char* function, KeyId id) {
    return QString("sim.%1(%2)").arg(function, stringLiteral(keyName(id)));
}

} // namespace

InputNotes::InputNotes(Phone& phone, Notes& notes) : phone_(phone), notes_(notes) {
    const Screen* screen = &phone.screen();
    connect(&phone, &Phone::posted, this, &InputNotes::before);
    connect(&phone, &Phone::applied, this, &InputNotes::after);
    connect(screen, &Screen::dialogOpened, this,
            [this](const View& /*view*/, const std::shared_ptr<const Dialog>& dialog) {
                dialogs_.push_back({dialog, fieldsOf(*dialog)});
            });
    connect(screen, &Screen::menuChosen, this,
            [this](const QString& command) { addStep("sim.menu(" + stringLiteral(command) + u')'); });
    connect(screen, &Screen::startRequested, this, [this](const QString& name) {
        if (target_ == Target::ScriptList) {
            notes_.addStep("sim.start(" + stringLiteral(name) + u')');
            hasUsedList_ = false;
        }
    });
    connect(&phone.scheduler(), &Scheduler::ended, this, [this](const Script& script) {
        // Stopping from the list, or from outside the phone. A script's own menu and the red key are noted as such.
        if (script.isStopped() && phone_.scheduler().running() == nullptr &&
            (!isApplying_ || target_ == Target::ScriptList)) {
            notes_.addStep("proc.stop(" + stringLiteral(script.name()) + u')');
        }
    });
}

void InputNotes::before() {
    isApplying_ = true;
    const View* view = phone_.screen().front();
    target_ = view == nullptr               ? Target::ScriptList
              : view->sheet() != nullptr    ? Target::Sheet
              : view->console().isReading() ? Target::ConsoleLine
                                            : Target::Script;
    frontName_ = view != nullptr && !view->isFinished() ? view->name() : QString();
    enteredLines_ = view != nullptr ? view->console().lines().size() : 0;
    std::erase_if(dialogs_, [](const OpenDialog& open) { return !open.dialog->isOpen(); });
}

void InputNotes::addStep(const QString& code) {
    if (std::exchange(hasUsedList_, false) && !frontName_.isEmpty()) {
        notes_.addStep("proc.show(" + stringLiteral(frontName_) + u')');
    }
    notes_.addStep(code);
}

void InputNotes::after(const Event& event) {
    isApplying_ = false;
    const auto* input = std::get_if<InputEvent>(&event);
    const auto* key = std::get_if<KeyEvent>(input);
    // These two act on the script itself, whatever it shows.
    const bool isAboutScript = key != nullptr && (key->id.key == Key::HangUp || key->id.key == Key::Apps);
    if (isAboutScript && key->action == KeyAction::Press && target_ != Target::ScriptList) {
        addStep(keyCall("key", key->id));
    } else if (input != nullptr && !isAboutScript) {
        std::visit([this](const auto& kind) { note(kind); }, *input);
    }
    hasUsedList_ = hasUsedList_ || (phone_.screen().front() == nullptr);
    if (isAboutScript) {
        return;
    }
    noteClosedDialogs();
    const View* view = phone_.screen().front();
    if (view != nullptr && target_ != Target::ScriptList && view->name() == frontName_) {
        for (std::size_t line = enteredLines_; line < view->console().lines().size(); ++line) {
            // A script that takes keys and lets them write has them noted one by one.
            if (target_ == Target::ConsoleLine || input == nullptr) {
                addStep("sim.type(" + stringLiteral(view->console().lines()[line]) + u')');
            }
        }
    }
}

void InputNotes::noteClosedDialogs() {
    for (const OpenDialog& open : dialogs_) {
        if (!open.dialog->isOpen() && target_ == Target::Sheet) {
            addStep(answerTo(*open.dialog, open.fields));
        }
    }
}

// It did not, if it only opened the menu.
bool InputNotes::reachedScript() const {
    const View* view = phone_.screen().front();
    return target_ == Target::Script && (view == nullptr || view->sheet() == nullptr);
}

void InputNotes::note(const KeyEvent& key) {
    if (key.action != KeyAction::Release) {
        if (reachedScript() && (key.action == KeyAction::Press || heldKeys_.contains(key.id))) {
            addStep(keyCall("press", key.id));
            heldKeys_ << key.id;
        }
    } else if (heldKeys_.removeAll(key.id) > 0) {
        // To a script that looks at which keys are down, it matters for how long.
        const View* view = phone_.screen().front();
        const bool isTimed = view != nullptr && view->commands().keyMode() == KeyMode::Held;
        if (isTimed || !notes_.amend(keyCall("press", key.id), keyCall("key", key.id))) {
            notes_.addStep(keyCall("release", key.id));
        }
    }
}

void InputNotes::note(const TextEvent& text) {
    for (const char32_t character : reachedScript() ? text.text.left(CommandQueue::capacity).toStdU32String() : U"") {
        addStep(keyCall("key", {Key::Character, character}));
    }
}

void InputNotes::note(const PointerEvent& pointer) {
    const Skin& skin = phone_.screen().skin();
    const QPoint at(std::clamp(pointer.position.x(), 0, skin.screenSize.width() - 1),
                    std::clamp(pointer.position.y(), 0, skin.screenSize.height() - 1));
    const QString place = QString("%1, %2").arg(at.x()).arg(at.y());
    const bool isPress = pointer.action == PointerAction::Press;
    if (!skin.hasPen) {
        // A mouse can still click the labels of the soft keys.
        const PaneLayout panes(skin);
        if (isPress && reachedScript() && (panes.leftSoftKey.contains(at) || panes.rightSoftKey.contains(at))) {
            addStep(keyCall("key", {panes.leftSoftKey.contains(at) ? Key::LeftSoft : Key::RightSoft}));
        }
        return;
    }
    isPenDown_ = isPress ? reachedScript() : isPenDown_;
    if (isPenDown_ && pointer.action != PointerAction::Release) {
        addStep("sim.pen(" + place + u')');
    } else if (std::exchange(isPenDown_, false) &&
               !(isPenStill_ && notes_.amend("sim.pen(" + place + u')', "sim.tap(" + place + u')'))) {
        notes_.addStep("sim.pen(" + place + ", false)");
    }
    isPenStill_ = isPress;
}

} // namespace mshell

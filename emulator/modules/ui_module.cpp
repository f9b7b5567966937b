#include "emulator/modules/m3_modules.h"
#include "emulator/screen/dialogs/form_dialog.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

View& viewOf(const Call& call) {
    return Script::of(call).view();
}

Value busy(Call& call) {
    viewOf(call).setBusy(call.has(0) ? std::optional(textArgument(call, 0)) : std::nullopt);
    return {};
}

Value commandValue(const Call& call, const std::optional<Command>& command) {
    if (!command) {
        return {};
    }
    if (const auto* pen = std::get_if<PenCommand>(&*command)) {
        return recordOf(call, {{u"x", pen->position.x()}, {u"y", pen->position.y()}, {u"buttons", pen->buttons}});
    }
    const auto* item = std::get_if<QString>(&*command);
    return item != nullptr ? toValue(call, *item) : Value(std::get<int>(*command));
}

Value cmd(Call& call) {
    Script& script = Script::of(call);
    CommandQueue& commands = script.view().commands();
    return script.waitFor(call,
                          {.what = Wait::tr("a key, the pen or a command of its menu"),
                           .deadline = script.deadlineAfter(call.number(0)),
                           .isOver = [&commands] { return !commands.isEmpty(); },
                           .isInterruptible = false},
                          [&commands](Call& resumed) { return commandValue(resumed, commands.take()); });
}

template <Dialog::Kind Kind>
Value note(Call& call) {
    const QString text = textArgument(call, 0);
    return showDialog<NoteDialog>(
        call,
        [](Call& /*call*/, const NoteDialog& dialog) {
            return Kind == Dialog::Kind::Confirm ? Value::boolean(dialog.isAccepted()) : Value();
        },
        Kind, text, Kind == Dialog::Kind::Error ? QString() : textArgument(call, 1));
}

Value query(Call& call) {
    const QString prompt = textArgument(call, 0);
    const QString title = textArgument(call, 1);
    const auto result = [](Call& resumed, const QueryDialog& dialog) {
        if (!dialog.isAccepted()) {
            return Value();
        }
        return resumed[2].isNumber() ? Value(dialog.field().number()) : toValue(resumed, dialog.field().text());
    };
    return call[2].isNumber() ? showDialog<QueryDialog>(call, result, prompt, title, call.number(2))
                              : showDialog<QueryDialog>(call, result, prompt, title, textArgument(call, 2));
}

Value list(Call& call) {
    const QStringList items = textsOf(call, call.array(0), true);
    const bool isMultiple = call.boolean(1);
    const std::vector<int> initial = call.has(2) ? intsOf(call.array(2)) : std::vector<int>();
    return showDialog<ListDialog>(
        call,
        [](Call& resumed, const ListDialog& dialog) {
            return dialog.isAccepted() ? listOf(resumed, dialog.selection()) : Value();
        },
        items, isMultiple, initial, textArgument(call, 3));
}

Field fieldFor(const Call& call, const String* key, Value value) {
    if (key == nullptr) {
        return Field::caption(shownText(call, value));
    }
    const QString label = toQString(key->view());
    switch (value.type()) {
    case Type::String:
        return Field::text(label, shownText(call, value),
                           value.asString()->view().find(u'\n') != std::u16string_view::npos);
    case Type::Number:
        return Field::number(label, value.asNumber());
    case Type::Boolean:
        return Field::toggle(label, value.isTrue());
    case Type::Array:
        return Field::choice(label, textsOf(call, *value.asArray(), true));
    default:
        throw ScriptError(Error::ErrArgument,
                          "a form cannot edit " + describe(value) + ", in `" + label.toStdString() + "`");
    }
}

Value formResult(Call& call, const FormDialog& dialog) {
    if (!dialog.isAccepted()) {
        return {};
    }
    const Array& items = call.array(0);
    Array* result = Array::create(call.heap());
    for (std::uint32_t position = 0; const Field& field : dialog.fields()) {
        const Value item = items[position];
        if (String* key = items.keyAt(position++)) {
            Value value = Value::boolean(field.isOn());
            if (item.isArray()) {
                value = (*item.asArray())[field.chosen()];
            } else if (!item.isBoolean()) {
                value = item.isNumber() ? Value(field.number()) : toValue(call, field.text());
            }
            result->set(call.heap(), key, value);
        }
    }
    return result;
}

Value form(Call& call) {
    constexpr std::uint32_t mostFields = 1000;
    const Array& items = call.array(0);
    if (items.length() > mostFields) {
        throwError(Error::ErrTooBig, QString("a form may have %1 items").arg(mostFields));
    }
    std::vector<Field> fields;
    double bytes = 0;
    for (std::uint32_t position = 0; position < items.length(); ++position) {
        // Each field has a copy, also of what the items share.
        call.heap().requirePossible(bytes += static_cast<double>(call.heap().sizeOf(items[position])));
        fields.push_back(fieldFor(call, items.keyAt(position), items[position]));
    }
    return showDialog<FormDialog>(call, formResult, std::move(fields), textArgument(call, 1));
}

Value fonts(Call& call) {
    Array* result = Array::create(call.heap());
    for (const Typeface& typeface : typefaces()) {
        result->append(call.heap(), tupleOf(call, {toValue(call, QString(typeface.name)), minFontSize, maxFontSize,
                                                   Value::boolean(true)}));
    }
    return result;
}

Value idletime(Call& call) {
    Screen& screen = phoneOf(call).screen();
    const auto idle = std::chrono::floor<std::chrono::milliseconds>(screen.idleTime());
    if (call.boolean(0)) {
        screen.resetIdleTime();
    }
    return idle.count();
}

Value keys(Call& call) {
    const KeyMode wanted = call.has(0) && call.boolean(0) ? KeyMode::PressAndRelease : KeyMode::Strokes;
    viewOf(call).setKeyMode(call.has(0) ? wanted : KeyMode::Ignored, call.boolean(1));
    return {};
}

Value large(Call& call) {
    Screen& screen = phoneOf(call).screen();
    const bool before = screen.isLarge();
    if (call.has(0)) {
        screen.setLarge(call.boolean(0));
    }
    return Value::boolean(before);
}

Value menu(Call& call) {
    std::optional<ScriptMenu> wanted;
    if (call.has(0)) {
        wanted = {textArgument(call, 0), textsOf(call, call.array(1), false), call.boolean(2), call.boolean(3)};
    }
    viewOf(call).setMenu(wanted);
    return {};
}

Value mfont(Call& call) {
    Screen& screen = phoneOf(call).screen();
    ConsoleStyle style = screen.consoleStyle();
    const Value before = fontValue(call, style.font);
    if (call.has(0)) {
        style.font = fontArgument(call, 0, style.font);
        screen.setConsoleStyle(style);
    }
    return before;
}

Value pfonts(Call& call) {
    Script::of(call).write(unitsOf(typefaceTable()));
    return {};
}

Value ptr(Call& call) {
    const PenMode wanted = call.has(0) && call.boolean(0) ? PenMode::Absolute : PenMode::Relative;
    viewOf(call).commands().setPenMode(call.has(0) ? wanted : PenMode::Ignored);
    return {};
}

Value setLabel(Call& call) {
    const std::int64_t index = call.integerIn(0, 0, 2, Error::ExcValueOutOfRange);
    const QString text = textArgument(call, 1);
    View& view = viewOf(call);
    if (index == 0) {
        view.setTitle(text);
    } else {
        SoftKeys labels = view.labels();
        (index == 1 ? labels.left : labels.right) = text;
        view.setLabels(labels);
    }
    return {};
}

double codeOf(Key key) {
    return keyCode({key});
}

void foreseeLarge(CallSite& site) {
    site.limitedIf(site.isOnSonyEricsson(), "Sony Ericsson phones cannot change the size, and always return false");
}

void foreseePtr(CallSite& site) {
    site.limitedIf(site.has(0) && !site.model().hasPen, "this model has no pen");
}

} // namespace

NativeModule uiModule() {
    return {
        "ui",
        languageVersion,
        "Dialogs, the menu, keys and the pen. A dialog waits for the user, and gives null if it is cancelled.",
        {
            {"busy() | busy(activity)", "Shows a note that something is going on, or with no text removes it.", busy},
            {"cmd(timeout=-1)",
             "Waits for a key's code, a command of the menu or a touch of the pen. Null after `timeout` ms.", cmd},
            {"confirm(question, title=\"mShell\")", "Asks for yes or no.", note<Dialog::Kind::Confirm>},
            {"error(message)", "Shows an error.", note<Dialog::Kind::Error>},
            {"fonts()", "For each font: its name, its least and greatest size, and whether it scales.", fonts},
            {"form(items, title=\"mShell\")",
             "Edits the keyed items: texts, numbers, booleans, and arrays to choose from. The others are captions.",
             form},
            {"idletime(reset=false)", "Milliseconds since the user last did something.", idletime},
            {"keys() | keys(pressAndRelease, allowFocus=false)",
             "Makes `ui.cmd` give key codes, or scan codes that are negative on release. With no argument, neither.",
             keys},
            NativeFunction("label(index, text)",
                           "Sets the title (0), or the word for the left (1) or the right (2) soft key.", setLabel)
                .since(thirdVersion),
            {"large() | large(enabled)",
             "Returns whether consoles cover the title, and with `enabled` then changes it.",
             large,
             {.forecast = foreseeLarge}},
            {"list(items, multiple=false, init=[], title=\"mShell\")", "Lets the user choose, and returns the indices.",
             list},
            {"menu() | menu(title, commands, keepold=true, interrupt=false)",
             "Sets the commands of the script's menu. With `interrupt`, choosing one ends any wait with "
             "ExcInterrupted.",
             menu},
            {"mfont() | mfont(font)",
             "Returns the consoles' font as `[name, size, bold, italic]`, and with `font` then changes it.", mfont},
            {"msg(message, title=\"mShell\")", "Shows a message.", note<Dialog::Kind::Message>},
            {"pfonts()", "Prints a table of the fonts.", pfonts},
            {"ptr() | ptr(absoluteCoord)",
             "Makes `ui.cmd` give the pen's `x`, `y` and `buttons`, from the corner of the screen or of the view.",
             ptr,
             {.forecast = foreseePtr}},
            {"query(prompt, title=\"mShell\", value=\"\")", "Asks for a text, or for a number if `value` is one.",
             query},
        },
        {
            {"leftkey", codeOf(Key::Left), "A key code."},
            {"rightkey", codeOf(Key::Right), "A key code."},
            {"upkey", codeOf(Key::Up), "A key code."},
            {"downkey", codeOf(Key::Down), "A key code."},
            {"gokey", codeOf(Key::Go), "The code of the key in the middle."},
        }};
}

} // namespace mshell

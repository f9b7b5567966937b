#include "emulator/basic/phone_functions.h"
#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/dialogs/note_dialog.h"
#include "emulator/screen/dialogs/query_dialog.h"

namespace mshell::basic {
namespace {

constexpr int cancelled = -1;

// The first arguments of all five forms.
enum FormArgument { Title, Proceed, Cancel, Label, Content };

/// Finishes the call with `result(call, dialog)`, or with `ifCancelled`.
template <class Kind, class Result>
Value showForm(Call& call, const std::shared_ptr<Kind>& dialog, Value ifCancelled, Result result) {
    dialog->setButtons({textArgument(call, Proceed), textArgument(call, Cancel)});
    return awaitDialog(call, dialog, [dialog, ifCancelled, result](Call& resumed) -> Value {
        return dialog->isAccepted() ? result(resumed, *dialog) : ifCancelled;
    });
}

std::shared_ptr<QueryDialog> queryFor(const Call& call, Field field) {
    return std::make_shared<QueryDialog>(textArgument(call, Title), std::move(field));
}

// It is a dialog, but a line from the console does as well, so that a shell's window can answer it.
Value input(Call& call) {
    constexpr int longestInput = 255;
    call.process().requireMayWait();
    Script& script = Script::of(call);
    const TextEditor editor(TextEditor::Kind::Line, {}, longestInput);
    const auto dialog =
        std::make_shared<QueryDialog>(script.view().title(), Field::text(textArgument(call, 0), editor, false));
    const std::shared_ptr<Console> console(&script.view().console(), [](Console* read) { read->setReading(false); });
    console->setReading(true);
    return awaitDialog(
        call, dialog,
        [dialog, console](Call& resumed) {
            const QString text = dialog->isOpen()       ? console->takeLine().value_or(QString())
                                 : dialog->isAccepted() ? dialog->field().text()
                                                        : QString();
            return toValue(resumed, QStringView(text).left(longestInput));
        },
        [lines = console.get()] { return lines->hasLine(); });
}

Value editForm(Call& call) {
    using Kind = TextEditor::Kind;
    constexpr std::array kinds{Kind::Line, Kind::Line, Kind::Integer, Kind::Address, Kind::PhoneNumber, Kind::Address};
    constexpr int password = 1;
    const int limit = rangeArgument(call, Content + 1, 1, INT_MAX, "the greatest length");
    const int mode = rangeArgument(call, Content + 2, 0, kinds.size() - 1, "the mode");
    const QString text = textArgument(call, Content);
    const Kind kind = mode == 0 && text.contains(u'\n') ? Kind::MultiLine : kinds.at(mode);
    Field field = Field::text(textArgument(call, Label), TextEditor(kind, {}, limit), mode == password);
    try {
        field.setValue(text);
    } catch (const ScriptError& refusal) {
        fail(Fault::Value, refusal.detail());
    }
    return showForm(call, queryFor(call, field), Value(),
                    [](Call& resumed, const QueryDialog& dialog) { return toValue(resumed, dialog.field().text()); });
}

Value gaugeForm(Call& call) {
    const int maximum = rangeArgument(call, Content, 1, INT_MAX, "the greatest value");
    const Gauge gauge(intArgument(call, Content + 1), maximum, rangeArgument(call, Content + 2, 0, 1, "the mode") == 1);
    return showForm(call, queryFor(call, Field::gauge(textArgument(call, Label), gauge)), cancelled,
                    [](Call& /*call*/, const QueryDialog& dialog) -> Value { return dialog.field().gauge().value(); });
}

Value dateForm(Call& call) {
    const Array& cells = call.array(Content);
    if (cells.length() < 2) {
        fail(Fault::ArrayBounds, "DATEFORM needs an array with two elements, for the day and the milliseconds");
    }
    const auto mode = static_cast<DateEditor::Mode>(rangeArgument(call, Content + 1, 0, 2, "the mode"));
    const QDateTime moment = DayAndTime{Call::truncated(numberOf(cells[0])), Call::truncated(numberOf(cells[1]))}.local(
        phoneOf(call).clock());
    if (!DateEditor::canHold(moment)) {
        fail(Fault::Value, "DATEFORM can show only the years 1 to 9999");
    }
    return showForm(call, queryFor(call, Field::date(textArgument(call, Label), {moment, mode})), 0,
                    [](Call& resumed, const QueryDialog& dialog) -> Value {
                        const auto entered = DayAndTime::fromUnix(dialog.field().date().toMSecsSinceEpoch());
                        resumed.array(Content)[0] = entered.days;
                        resumed.array(Content)[1] = entered.milliseconds;
                        return 1;
                    });
}

Value chosenItems(Call& /*call*/, const ListDialog& dialog) {
    std::uint32_t bits = 0;
    for (const int index : dialog.selection()) {
        if (!dialog.isMultiple()) {
            return index;
        }
        bits |= 1U << index;
    }
    return static_cast<std::int32_t>(bits);
}

Value choiceForm(Call& call) {
    constexpr int mostMarks = 32;
    const bool isMultiple = rangeArgument(call, Content + 1, 0, 1, "the mode") == 1;
    const QStringList items = textsOf(call, call.array(Content), false);
    if (isMultiple && items.size() > mostMarks) {
        fail(Fault::Value, "a multiple choice may have 32 items, and this has " + std::to_string(items.size()));
    }
    const auto dialog = std::make_shared<ListDialog>(items, isMultiple, std::vector<int>(), textArgument(call, Title));
    dialog->setLabel(textArgument(call, Label));
    return showForm(call, dialog, cancelled, chosenItems);
}

Value messageForm(Call& call) {
    const auto dialog =
        std::make_shared<NoteDialog>(Dialog::Kind::Message, textArgument(call, Content), textArgument(call, Title));
    dialog->setLabel(textArgument(call, Label));
    return showForm(call, dialog, cancelled, [](Call& /*call*/, const NoteDialog& /*dialog*/) -> Value { return 1; });
}

Value selectItem(Call& call) {
    QStringList items;
    for (int index = 1; index < call.count(); ++index) {
        items << textArgument(call, index);
    }
    const auto result = [](Call& resumed, const ListDialog& dialog) {
        return dialog.isAccepted() ? chosenItems(resumed, dialog) : Value(cancelled);
    };
    return showDialog<ListDialog>(call, result, items, false, std::vector<int>(), textArgument(call, Title));
}

} // namespace

std::vector<NativeFunction> formFunctions() {
    return {
        {"INPUT(prompt)", "", input},
        {"EDITFORM(title, proceed, cancel, label, text, maxLength, mode)", "", editForm},
        {"GAUGEFORM(title, proceed, cancel, label, maximum, value, mode)", "", gaugeForm},
        {"DATEFORM(title, proceed, cancel, label, date, mode)", "", dateForm},
        {"CHOICEFORM(title, proceed, cancel, label, items, mode)", "", choiceForm},
        {"MESSAGEFORM(title, proceed, cancel, label, message)", "", messageForm},
        {"SELECT(title, item, ...)", "", selectItem},
    };
}

} // namespace mshell::basic

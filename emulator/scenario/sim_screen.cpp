#include "emulator/modules/binding.h"
#include "emulator/scenario/sim_module.h"
#include "emulator/screen/image_file.h"
#include "emulator/screen/renderer.h"

namespace mshell {
namespace {

/// The screen's picture, kept while a scenario reads pixel after pixel of it.
class Picture {
public:
    explicit Picture(const Screen& screen) : screen_(screen) {
        QObject::connect(&screen, &Screen::changed, &context_, [this] { image_ = {}; });
    }

    const QImage& image() {
        if (std::exchange(time_, screen_.timeText()) != screen_.timeText() || image_.isNull()) {
            image_ = renderScreen(screen_);
        }
        return image_;
    }

private:
    const Screen& screen_;
    QImage image_;
    QString time_;
    QObject context_;
};

const QImage& pictureOf(const Call& call) {
    return call.process().moduleState<Picture>(phoneOf(call).screen()).image();
}

QPoint pixelArguments(const Call& call) {
    const QSize size = phoneOf(call).screen().skin().screenSize;
    return {static_cast<int>(call.integerIn(0, 0, size.width() - 1, Error::ExcValueOutOfRange)),
            static_cast<int>(call.integerIn(1, 0, size.height() - 1, Error::ExcValueOutOfRange))};
}

template <KeyAction... Actions>
Value key(Call& call) {
    const QString name = textArgument(call, 0);
    const auto id = keyNamed(name);
    if (!id) {
        return failRun(
            call, QString("there is no key \"%1\"; there are %2, and single characters").arg(name, phoneKeyNames()));
    }
    return perform(call, {InputEvent(KeyEvent{*id, Actions})...});
}

Value usePen(Call& call, std::initializer_list<Event> events) {
    if (const Skin& skin = phoneOf(call).screen().skin(); !skin.hasPen) {
        return failRun(call, QString("the model %1 has no pen; uiq has one").arg(skin.name));
    }
    return perform(call, events);
}

Value tap(Call& call) {
    const QPoint position = pixelArguments(call);
    return usePen(call, {InputEvent(PointerEvent{position, PointerAction::Press}),
                         InputEvent(PointerEvent{position, PointerAction::Release})});
}

struct Pen {
    bool isDown = false;
};

Value pen(Call& call) {
    const QPoint position = pixelArguments(call);
    const bool isDown = call.boolean(2);
    const bool wasDown = std::exchange(call.process().moduleState<Pen>().isDown, isDown);
    const auto action = !isDown ? PointerAction::Release : wasDown ? PointerAction::Move : PointerAction::Press;
    return usePen(call, {InputEvent(PointerEvent{position, action})});
}

Value dialog(Call& call) {
    const View* view = phoneOf(call).screen().front();
    const Dialog* open = view != nullptr ? view->dialog() : nullptr;
    if (open == nullptr) {
        return {};
    }
    return recordOf(call, {{u"kind", toValue(call, open->kindName())},
                           {u"title", toValue(call, open->title())},
                           {u"text", toValue(call, open->text())},
                           {u"items", listOf(call, open->items())}});
}

FieldValue fieldValueOf(Value value) {
    if (value.isBoolean()) {
        return value.isTrue();
    }
    return value.isNumber() ? FieldValue(value.asNumber()) : FieldValue(toQString(textOf(value)));
}

Answer answerArgument(const Call& call) {
    const Value value = call[0];
    if (value.isNull()) {
        return {};
    }
    if (!value.isArray()) {
        return std::visit([](const auto& plain) { return Answer(plain); }, fieldValueOf(value));
    }
    const View* view = phoneOf(call).screen().front();
    const bool isForm = view != nullptr && view->dialog() != nullptr && view->dialog()->kind() == Dialog::Kind::Form;
    if (!isForm && value.asArray()->keyAt(0) == nullptr) {
        return intsOf(*value.asArray());
    }
    FieldChanges changes;
    forEachField(call, 0, [&](const QString& label, Value field) { changes.emplace_back(label, fieldValueOf(field)); });
    return changes;
}

Value console(Call& call) {
    const View* view = phoneOf(call).screen().front();
    return toValue(call, view != nullptr ? view->console().text() : QString());
}

Value screenshot(Call& call) {
    const PhonePath path = pathArgument(call, 0);
    phoneOf(call).files().writeWhole(path, encodeImage(pictureOf(call), imageFormatFor(path.name())));
    return {};
}

} // namespace

std::vector<NativeFunction> simScreenFunctions() {
    return {
        {"key(name)", "Presses and releases a key, such as `up`, `go`, `leftsoft`, `clear`, `5` or `a`.",
         key<KeyAction::Press, KeyAction::Release>},
        {"press(name)", "Holds a key down.", key<KeyAction::Press>},
        {"release(name)", "Lets it go.", key<KeyAction::Release>},
        {"tap(x, y)", "Touches the screen with the pen.", tap},
        {"pen(x, y, down=true)", "Puts the pen down, drags it if it is down, or lifts it.", pen},
        {"menu(item)", "Chooses a command of the script's menu.",
         [](Call& call) { return perform(call, {event::MenuChoice{textArgument(call, 0)}}); }},
        {"type(text)", "Enters a line on the console.",
         [](Call& call) { return perform(call, {event::ConsoleLine{textArgument(call, 0)}}); }},
        {"dialog()", "The open dialog, with the keys `kind`, `title`, `text` and `items`, or null.", dialog},
        {"answer(value=null)",
         "Confirms the dialog: with a boolean, a text or a number, a list's indices, or a form's changed fields by "
         "label.",
         [](Call& call) { return perform(call, {event::DialogAnswer{answerArgument(call)}}); }},
        {"cancel()", "Cancels the dialog.", [](Call& call) { return perform(call, {event::DialogCancel()}); }},
        {"console()", "The text on the console of the script in front.", console},
        {"pixel(x, y)", "A colour on the screen, as `0xrrggbb`.",
         [](Call& call) -> Value { return pictureOf(call).pixel(pixelArguments(call)) & 0xffffff; }},
        {"screenshot(file)", "Saves the screen in a file on the phone, as `.png`, `.gif` or `.jpg`.", screenshot},
    };
}

} // namespace mshell

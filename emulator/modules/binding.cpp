#include "emulator/modules/binding.h"

#include "emulator/screen/image_file.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

int clampedToInt(std::int64_t number) {
    return static_cast<int>(std::clamp<std::int64_t>(number, INT_MIN, INT_MAX));
}

} // namespace

int intArgument(const Call& call, int index) {
    return clampedToInt(call.integer(index));
}

std::vector<int> intsOf(const Array& array) {
    std::vector<int> numbers;
    for (const Value element : array.elements()) {
        numbers.push_back(clampedToInt(Call::truncated(numberOf(element))));
    }
    return numbers;
}

QStringList textsArgument(const Call& call, int index) {
    return call[index].isArray() ? textsOf(call, call.array(index), false) : QStringList{textArgument(call, index)};
}

QStringList textsOf(const Call& call, const Array& array, bool convertsOthers) {
    QStringList texts;
    double bytes = 0;
    for (const Value element : array.elements()) {
        texts << (convertsOthers ? shownText(call, element) : toQString(textOf(element)));
        // An array can hold one long string many times, and here each is a copy.
        call.heap().requirePossible(bytes += 64 + 2.0 * static_cast<double>(texts.back().size()));
    }
    call.spend(static_cast<std::size_t>(bytes));
    return texts;
}

void forEachField(const Call& call, int index, const std::function<void(const QString& key, Value)>& visit) {
    const Array& fields = call.array(index);
    for (std::uint32_t position = 0; position < fields.length(); ++position) {
        if (fields.keyAt(position) == nullptr) {
            throwError(Error::ExcInvalidParam, QString("element %1 has no key to say which field it is").arg(position));
        }
        call.spend(call.heap().sizeOf(fields[position]) * workPerCharacter);
        visit(toQString(fields.keyAt(position)->view()), fields[position]);
    }
}

PhonePath pathArgument(const Call& call, int index) {
    return Script::of(call).directory().resolve(call.text(index));
}

PhonePath readablePath(const Call& call, int index) {
    PhonePath path = pathArgument(call, index);
    Script::of(call).requireRead(path);
    return path;
}

PhonePath writablePath(const Call& call, int index) {
    PhonePath path = pathArgument(call, index);
    Script::of(call).requireWrite(path);
    return path;
}

QString shownText(const Call& call, Value value) {
    return toQString(ValueText(value, call.heap().textStyle()).view());
}

Value tupleOf(const Call& call, std::initializer_list<Value> elements) {
    return Array::of(call.heap(), elements);
}

Value recordOf(const Call& call, std::initializer_list<std::pair<std::u16string_view, Value>> fields) {
    Array* record = Array::create(call.heap(), fields.size());
    for (const auto& [key, value] : fields) {
        record->set(call.heap(), call.newString(key), value);
    }
    return record;
}

Value openCollecting(const Call& call, const std::function<Value()>& open) {
    try {
        return open();
    } catch (const ScriptError& error) {
        if (error.error() != Error::ErrInUse) {
            throw;
        }
    }
    call.heap().collect();
    return open();
}

Value awaitDialog(Call& call, const std::shared_ptr<Dialog>& dialog, Process::Continuation then,
                  std::function<bool()> isSettled) {
    Script& script = Script::of(call);
    call.process().requireMayWait();
    script.view().setDialog(dialog);
    // The continuation holds this, so the dialog also goes when the wait is interrupted.
    const std::shared_ptr<View> withdrawal(&script.view(), [dialog](View* view) {
        if (dialog->isOpen()) {
            view->withdrawDialog();
        }
    });
    const auto isOver = [dialog, isSettled = std::move(isSettled)] {
        return !dialog->isOpen() || (isSettled && isSettled());
    };
    return script.waitFor(call, {Wait::tr("an answer to its dialog"), {}, isOver},
                          [withdrawal, then = std::move(then)](Call& resumed) { return then(resumed); });
}

QByteArray imageFileArgument(const Call& call, int index) {
    const OpenedFile opened = phoneOf(call).files().open(readablePath(call, index), FileSystem::Mode::Read);
    if (opened.entry.size > maxImageFileBytes) {
        throwError(Error::ErrTooBig, QString("an image file may have %1 MiB").arg(maxImageFileBytes >> 20));
    }
    QFile file(opened.entry.target);
    if (!file.open(QIODevice::ReadOnly)) {
        throwError(Error::ErrAccessDenied, opened.entry.path.text() + ": " + file.errorString());
    }
    return file.readAll();
}

FontSpec fontArgument(const Call& call, int index, FontSpec current) {
    if (call[index].isString()) {
        current.name = textArgument(call, index);
        return current;
    }
    const Array& font = call.array(index);
    if (font.length() != 4) {
        throwError(Error::ErrArgument, "a font is [name, size, bold, italic]");
    }
    return {toQString(textOf(font[0])), clampedToInt(Call::truncated(numberOf(font[1]))), booleanOf(font[2]),
            booleanOf(font[3])};
}

Value fontValue(const Call& call, const FontSpec& font) {
    return tupleOf(call,
                   {toValue(call, font.name), font.size, Value::boolean(font.isBold), Value::boolean(font.isItalic)});
}

} // namespace mshell

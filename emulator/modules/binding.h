#pragma once

#include "emulator/modules/call_site.h"
#include "emulator/phone/permissions.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/qt_text.h"
#include "interpreter/library/builtins.h"

// What the modules share: the way from a call to the phone, and values to and from Qt's types.
namespace mshell {

// These take the first argument as the path.
constexpr Needs readsFile{.sometimes = ReadDoc | ReadAll, .forecast = [](CallSite& site) { site.reads(0); }};
constexpr Needs writesFile{.sometimes = WriteDoc | WriteAll, .forecast = [](CallSite& site) { site.writes(0); }};
constexpr Needs readsAndWritesFile{.sometimes = readsFile.sometimes | writesFile.sometimes,
                                   .forecast = [](CallSite& site) { site.reads(0, true); }};

/// The same permissions, for a function of which there is more to say.
constexpr Needs withForecast(Needs needs, Forecast forecast) {
    needs.forecast = forecast;
    return needs;
}

constexpr std::size_t workPerCharacter = 20;

inline Phone& phoneOf(const Call& call) {
    return Script::of(call).phone();
}

inline QString textArgument(const Call& call, int index) {
    // What the phone does with a text, such as indexing or drawing it, costs far more than copying it.
    call.spend(call.text(index).size() * workPerCharacter);
    return toQString(call.text(index));
}

/// Held within the range of an int.
int intArgument(const Call& call, int index);
std::vector<int> intsOf(const Array& array);
/// One string, or an array of them.
QStringList textsArgument(const Call& call, int index);
/// With `convertsOthers`, what is no string is taken as `print` shows it.
QStringList textsOf(const Call& call, const Array& array, bool convertsOthers);
/// Visits the elements of an array argument with their keys. Throws ExcInvalidParam if one has none.
void forEachField(const Call& call, int index, const std::function<void(const QString& key, Value)>& visit);
/// Resolved against the current directory. The first two check the permission too.
PhonePath readablePath(const Call& call, int index);
PhonePath writablePath(const Call& call, int index);
PhonePath pathArgument(const Call& call, int index);
/// As `print` shows it.
QString shownText(const Call& call, Value value);

inline Value toValue(const Call& call, QStringView text) {
    return call.newString(unitsOf(text));
}

inline Value toValue(const Call& /*call*/, double number) {
    return number;
}

/// Of numbers or of texts.
template <class Range>
Value listOf(const Call& call, const Range& items) {
    Array* array = Array::create(call.heap(), std::size(items));
    for (const auto& item : items) {
        array->append(call.heap(), toValue(call, item));
    }
    return array;
}

Value tupleOf(const Call& call, std::initializer_list<Value> elements);
Value recordOf(const Call& call, std::initializer_list<std::pair<std::u16string_view, Value>> fields);

/// Opens something of which there are only so many. If they have run out, it frees those that garbage holds and tries
/// again.
Value openCollecting(const Call& call, const std::function<Value()>& open);

/// Shows a dialog, and finishes the call with `then` when it has closed, or as soon as `isSettled` holds.
Value awaitDialog(Call& call, const std::shared_ptr<Dialog>& dialog, Process::Continuation then,
                  std::function<bool()> isSettled = {});

/// Makes and shows a dialog, and finishes the call with `result(call, dialog)` when it has closed.
template <class Kind, class Result, class... Arguments>
Value showDialog(Call& call, Result result, Arguments&&... arguments) {
    const auto dialog = std::make_shared<Kind>(std::forward<Arguments>(arguments)...);
    return awaitDialog(call, dialog, [dialog, result](Call& resumed) -> Value { return result(resumed, *dialog); });
}

/// The content of the picture file that the argument names.
QByteArray imageFileArgument(const Call& call, int index);

/// For `graph.font` and `ui.mfont`: a name, which keeps the rest of `current`, or all four attributes.
FontSpec fontArgument(const Call& call, int index, FontSpec current);
Value fontValue(const Call& call, const FontSpec& font);

NativeModule audioModule();
NativeModule contactsModule();
NativeModule filesModule();
NativeModule graphModule();
NativeModule gsmModule();
NativeModule ioModule();
NativeModule procModule();
NativeModule smsModule();
NativeModule systemModule();
NativeModule timeModule();
NativeModule uiModule();

} // namespace mshell

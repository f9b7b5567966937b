#include "interpreter/library/builtins.h"

#include "interpreter/library/calendar.h"
#include "interpreter/runtime/equality.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/call.h"
#include "interpreter/vm/operations.h"

#include <algorithm>

namespace mshell {
namespace {

Value print(Call& call) {
    constexpr std::size_t workPerLine = 200;
    call.spend(workPerLine);
    for (int index = 0; index < call.count(); ++index) {
        if (index > 0) {
            call.host().write(u" ");
        }
        const ValueText text(call[index], call.heap().textStyle());
        call.host().write(text.view());
        call.spend(text.view().size());
    }
    call.host().write(u"\n");
    return {};
}

Value append(Call& call) {
    Array& array = call.array(0);
    for (const Value element : call.from(1)) {
        array.append(call.heap(), element);
    }
    return {};
}

Value cd(Call& call) {
    const std::u16string before = call.host().currentDirectory();
    if (call.has(0)) {
        call.host().changeDirectory(call.text(0));
    }
    return call.newString(before);
}

Value cls(Call& call) {
    call.host().clearConsole();
    return {};
}

Value date(Call& call) {
    const double now = call.host().localTime();
    if (!isInCalendar(now)) {
        throw ScriptError(Error::ErrOverflow, "the phone's clock has left the years 0 to 9999");
    }
    return call.newString(toUtf16(dateText(now)));
}

Value equal(Call& call) {
    std::size_t work = 0;
    const bool result = areDeeplyEqual(call[0], call[1], work);
    call.spend(work);
    return Value::boolean(result);
}

template <bool (Value::*IsOfType)() const>
Value hasType(Call& call) {
    return Value::boolean((call[0].*IsOfType)());
}

Value keys(Call& call) {
    const Array& array = call.array(0);
    Array* result = Array::filled(call.heap(), array.length(), {});
    for (std::uint32_t position = 0; position < array.length(); ++position) {
        if (String* key = array.keyAt(position)) {
            (*result)[position] = key;
        }
    }
    return result;
}

Value len(Call& call) {
    return operations::lengthOf(call[0]);
}

Value sleep(Call& call) {
    call.host().wakeAfter(call.number(0));
    return call.suspend([](Call& /*call*/) { return Value(); });
}

Value runningVersion(Call& call) {
    return call.process().program().version.number;
}

NativeModule builtinsModule() {
    std::vector<NativeFunction> functions{
        NativeFunction("append(array, element, ...)", "Adds elements at the end of an array.", append)
            .withInstruction(Op::Append),
        {"cd() | cd(newpath)", "Returns the current directory, and with an argument then moves to another.", cd},
        {"cls()", "Empties the console.", cls},
        {"date()", "The local date and time, as `YYYY-MM-DD hh:mm:ss`.", date},
        {"equal(a, b)", "Whether two values are equal, looking inside arrays but not at their keys.", equal},
        {"isarray(value)", "Whether it is an array.", hasType<&Value::isArray>},
        {"isboolean(value)", "Whether it is `true` or `false`.", hasType<&Value::isBoolean>},
        {"isfunction(value)", "Whether it is a function reference.", hasType<&Value::isFunction>},
        {"isnative(value)", "Whether it is a native object, such as a stream.", hasType<&Value::isNative>},
        {"isnum(value)", "Whether it is a number.", hasType<&Value::isNumber>},
        {"isstr(value)", "Whether it is a string.", hasType<&Value::isString>},
        {"keys(array)", "The key of each element, or null where it has none.", keys},
        NativeFunction("len(value)", "The number of elements in an array or of characters in a string.", len)
            .withInstruction(Op::Length),
        {"sleep(ms)", "Waits that many milliseconds. With 0 it only lets other scripts run.", sleep},
    };
    std::ranges::move(textBuiltins(), std::back_inserter(functions));
    return {"",
            languageVersion,
            "Functions that need no `use`.",
            std::move(functions),
            {computedConstant("version", runningVersion, "The version of m that the script runs as.")}};
}

} // namespace

const NativeFunction& printFunction() {
    static const NativeFunction function("print(...)", "Writes a line to the console.", print);
    return function;
}

Library coreLibrary() {
    Library library;
    library.modules.push_back(builtinsModule());
    library.modules.push_back(arrayModule());
    library.modules.push_back(mathModule());
    return library;
}

} // namespace mshell

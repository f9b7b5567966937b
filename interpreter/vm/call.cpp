#include "interpreter/vm/call.h"

#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

Value expectElement(Value element, bool isRight, Error error) {
    if (!isRight) {
        throw ScriptError(error, "an element is " + describe(element));
    }
    return element;
}

} // namespace

Value Call::defaultValue(int index) const {
    const Literal* literal = function_.native->defaultValue(index);
    if (const auto* number = std::get_if<double>(literal)) {
        return *number;
    }
    if (const auto* truth = std::get_if<bool>(literal)) {
        return Value::boolean(*truth);
    }
    if (const auto* text = std::get_if<std::u16string>(literal)) {
        return newString(*text);
    }
    return {};
}

std::string Call::argumentText(int index) const {
    const std::string name(function_.native->parameterName(index, count()));
    return "argument " + (name.empty() ? std::to_string(index + 1) : "`" + name + "`") + " of `" + function_.name +
           "` is " + describe((*this)[index]);
}

void Call::throwBadArgument(int index, Error error) const {
    throw ScriptError(error, argumentText(index));
}

void Call::throwOutOfRange(int index, std::int64_t low, std::int64_t high, Error error) const {
    const std::string range = ", but must be from " + std::to_string(low) + " to " + std::to_string(high);
    throw ScriptError(error, argumentText(index) + (low <= high ? range : ", but there is nothing to choose from"));
}

double numberOf(Value element) {
    return expectElement(element, element.isNumber(), Error::ExcNotNumber).asNumber();
}

bool booleanOf(Value element) {
    return expectElement(element, element.isBoolean(), Error::ExcNotBoolean).isTrue();
}

std::u16string_view textOf(Value element) {
    return expectElement(element, element.isString(), Error::ExcNotString).asString()->view();
}

Array& arrayOf(Value element) {
    return *expectElement(element, element.isArray(), Error::ExcNotArray).asArray();
}

} // namespace mshell

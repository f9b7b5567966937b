#include "interpreter/runtime/value_text.h"

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/instance.h"
#include "interpreter/runtime/native_object.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"

#include <charconv>
#include <cmath>

namespace mshell {
namespace {

/// The text of anything but a string, with an array or an instance as it shows inside another.
std::string briefText(Value value, TextStyle style = TextStyle::Named) {
    switch (value.type()) {
    case Type::Number:
        return printedNumber(value.asNumber());
    case Type::Boolean:
        return value.isTrue() ? "true" : "false";
    case Type::Function:
        return "&func<" + std::to_string(value.asFunction()->module) + "," +
               std::to_string(value.asFunction()->ordinal) + ">";
    case Type::Array:
        return style == TextStyle::Named ? "Array<" + std::to_string(value.asArray()->length()) + ">"
                                         : "[..." + std::to_string(value.asArray()->length()) + "]";
    case Type::Instance:
        return value.asInstance()->type().name + "(...)";
    case Type::Native:
        return std::string(value.asNative()->object().typeName()) + "@" + std::to_string(value.asNative()->serial());
    case Type::Null:
    case Type::String:
        break;
    }
    return "null";
}

std::u16string instanceText(const Instance& instance, TextStyle style) {
    constexpr std::size_t longest = 65'536;
    std::u16string text = toUtf16(instance.type().name) + u'(';
    for (std::size_t position = 0; position < instance.fields().size() && text.size() <= longest; ++position) {
        const Value field = instance.fields()[position];
        text += toUtf16((position > 0 ? "," : "") + instance.type().fields[position].name + '=');
        text += field.isString() ? field.asString()->view().substr(0, longest) : toUtf16(briefText(field, style));
    }
    if (text.size() > longest) {
        text.resize(longest);
        text += u"...";
    }
    return text + u')';
}

std::string quoted(std::u16string_view text, std::size_t limit) {
    constexpr std::string_view special = "\"\\\n\r\t\f";
    constexpr std::string_view escapes = "\"\\nrtf";
    std::string result = "\"";
    for (const char character : toUtf8(text.substr(0, limit))) {
        if (const std::size_t index = special.find(character); index != std::string_view::npos) {
            result += {'\\', escapes[index]};
        } else if (static_cast<unsigned char>(character) < ' ') {
            result += (character < 0x10 ? "\\u000" : "\\u00") + hexText(character);
        } else {
            result += character;
        }
    }
    return result + (text.size() > limit ? "...\"" : "\"");
}

/// All the digits that it takes, since two numbers that `print` shows alike may differ.
std::string exactText(double number) {
    if (const std::string printed = printedNumber(std::abs(number));
        !std::isfinite(number) || parseNumberLiteral(printed) == std::abs(number)) {
        return printedNumber(number);
    }
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr};
}

void appendLiteral(std::string& text, Value value, std::size_t limit, int depth) {
    constexpr int deepest = 8;
    if (value.isString()) {
        text += quoted(value.asString()->view(), limit);
    } else if (value.isNumber()) {
        text += exactText(value.asNumber());
    } else if (value.isFunction()) {
        text += "&" + value.asFunction()->name;
    } else if (value.isInstance() && depth < deepest) {
        const Instance& instance = *value.asInstance();
        text += instance.type().name + '(';
        for (std::size_t position = 0; position < instance.fields().size(); ++position) {
            text += position > 0 ? ", " : "";
            if (text.size() > limit) {
                text += "...";
                break;
            }
            text += instance.type().fields[position].name + '=';
            appendLiteral(text, instance.fields()[position], limit, depth + 1);
        }
        text += ')';
    } else if (!value.isArray() || depth == deepest) {
        text += briefText(value);
    } else {
        const Array& array = *value.asArray();
        text += '[';
        for (std::uint32_t position = 0; position < array.length(); ++position) {
            text += position > 0 ? ", " : "";
            if (text.size() > limit) {
                text += "...";
                break;
            }
            if (const String* key = array.keyAt(position)) {
                text += quoted(key->view(), limit) + ": ";
            }
            appendLiteral(text, array[position], limit, depth + 1);
        }
        text += ']';
    }
}

} // namespace

void ValueText::assign(Value value, TextStyle style) {
    if (value.isString()) {
        view_ = value.asString()->view();
        return;
    }
    view_ = {buffer_.data(), 0};
    if (value.isArray()) {
        appendArray(*value.asArray(), style);
    } else if (value.isInstance()) {
        view_ = longText_ = instanceText(*value.asInstance(), style);
    } else {
        append(briefText(value));
    }
}

void ValueText::append(std::string_view ascii) {
    std::copy(ascii.begin(), ascii.end(), buffer_.begin() + view_.size());
    view_ = {buffer_.data(), view_.size() + ascii.size()};
}

void ValueText::appendArray(const Array& array, TextStyle style) {
    constexpr std::size_t keptWhenCut = 112;
    append("[");
    std::size_t kept = view_.size();
    for (const Value element : array.elements()) {
        const std::u16string brief = element.isString() ? u"" : toUtf16(briefText(element, style));
        const std::u16string_view text = element.isString() ? element.asString()->view() : brief;
        if (view_.size() + text.size() + 1 > longestArrayText) {
            view_ = view_.substr(0, kept);
            append("...<" + std::to_string(array.length()) + ">]");
            return;
        }
        std::copy(text.begin(), text.end(), buffer_.begin() + view_.size());
        view_ = {buffer_.data(), view_.size() + text.size()};
        append(",");
        kept = view_.size() <= keptWhenCut ? view_.size() : kept;
    }
    view_.remove_suffix(array.length() > 0 ? 1 : 0);
    append("]");
}

std::string describe(Value value) {
    constexpr std::size_t limit = 40;
    switch (value.type()) {
    case Type::Number:
        return "the number " + briefText(value);
    case Type::String:
        return "the string " + literalText(value, limit);
    case Type::Function:
        return "the function " + literalText(value, limit);
    case Type::Array:
        return "an array of " + countOf(value.asArray()->length(), "element");
    case Type::Native:
        return "the object " + briefText(value);
    case Type::Instance:
        return "an instance of " + value.asInstance()->type().name;
    case Type::Null:
    case Type::Boolean:
        break;
    }
    return briefText(value);
}

std::string literalText(Value value, std::size_t limit) {
    std::string text;
    appendLiteral(text, value, limit, 0);
    return text;
}

std::string countOf(std::size_t count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

} // namespace mshell

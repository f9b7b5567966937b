#include "interpreter/vm/native_module.h"

#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"

#include <algorithm>

namespace mshell {
namespace {

/// Splits at each `separator` that stands outside brackets.
std::vector<std::string_view> splitOutsideBrackets(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        depth += text[offset] == '(' || text[offset] == '[' ? 1 : 0;
        depth -= text[offset] == ')' || text[offset] == ']' ? 1 : 0;
        if (depth == 0 && text.substr(offset).starts_with(separator)) {
            pieces.push_back(text.substr(start, offset - start));
            start = offset + separator.size();
        }
    }
    if (!text.empty()) {
        pieces.push_back(text.substr(start));
    }
    return pieces;
}

std::optional<Literal> parseLiteral(std::string_view text) {
    if (text == "null") {
        return Literal();
    }
    if (text == "true" || text == "false") {
        return text == "true";
    }
    if (text.starts_with('"')) {
        return toUtf16(text.substr(1, text.size() - 2));
    }
    const bool isNegative = text.starts_with('-');
    if (const auto number = parseNumberLiteral(text.substr(isNegative ? 1 : 0))) {
        return isNegative ? -*number : *number;
    }
    return std::nullopt;
}

template <class Item, class NameOf>
const Item* findNamed(const std::vector<Item>& items, std::string_view name, NameOf nameOf) {
    const auto found = std::ranges::find(items, name, nameOf);
    return found == items.end() ? nullptr : &*found;
}

} // namespace

void Arity::allow(int least, int most) {
    ranges_.emplace_back(least, most);
    least_ = ranges_.front().first;
    for (int count = least; count <= most && count < fewCounts; ++count) {
        fewAccepted_ |= 1U << count;
    }
}

bool Arity::acceptsMany(int count) const {
    return std::ranges::any_of(ranges_,
                               [count](const auto& range) { return count >= range.first && count <= range.second; });
}

std::string Arity::text() const {
    std::vector<int> counts;
    for (const auto& [least, most] : ranges_) {
        if (most == unlimited) {
            return "at least " + countOf(this->least(), "argument");
        }
        for (int count = counts.empty() ? least : std::max(least, counts.back() + 1); count <= most; ++count) {
            counts.push_back(count);
        }
    }
    const std::string last = counts.back() == 0 ? "no arguments" : countOf(counts.back(), "argument");
    if (counts.size() > 2 && counts.back() - counts.front() + 1 == std::ssize(counts)) {
        return std::to_string(counts.front()) + " to " + last;
    }
    std::string text;
    for (std::size_t index = 0; index + 1 < counts.size(); ++index) {
        text += std::to_string(counts[index]) + (index + 2 == counts.size() ? " or " : ", ");
    }
    return text + last;
}

NativeFunction::NativeFunction(std::string_view signature, std::string_view help, NativeBody body, Needs needs)
    : signature_(signature), help_(help), body_(body), needs_(needs) {
    for (const std::string_view form : splitOutsideBrackets(signature, " | ")) {
        const std::size_t open = form.find('(');
        addForm(open == std::string_view::npos ? "" : form.substr(open + 1, form.size() - open - 2));
    }
}

void NativeFunction::addForm(std::string_view parameters) {
    std::vector<Parameter>& form = forms_.emplace_back();
    int least = 0;
    bool takesMore = false;
    for (const std::string_view text : splitOutsideBrackets(parameters, ", ")) {
        const std::size_t equals = text.find('=');
        if (text == "...") {
            takesMore = true;
        } else if (equals == std::string_view::npos) {
            form.push_back({text});
            ++least;
        } else {
            form.push_back({text.substr(0, equals), text.substr(equals + 1), parseLiteral(text.substr(equals + 1))});
        }
    }
    arity_.allow(least, takesMore ? Arity::unlimited : static_cast<int>(form.size()));
}

NativeFunction&& NativeFunction::withInstruction(Op op) && {
    instruction_ = op;
    return std::move(*this);
}

NativeFunction&& NativeFunction::withShortcut(Shortcut shortcut) && {
    shortcut_ = shortcut;
    return std::move(*this);
}

NativeFunction&& NativeFunction::since(double version) && {
    version_ = version;
    return std::move(*this);
}

std::string_view NativeFunction::parameterName(int index, int argumentCount) const {
    const auto fits = std::ranges::find_if(forms_, [&](const auto& form) { return std::ssize(form) >= argumentCount; });
    return fits != forms_.end() && index < std::ssize(*fits) ? (*fits)[index].name : "";
}

const Literal* NativeFunction::defaultValue(int index) const {
    for (const std::vector<Parameter>& form : forms_) {
        if (index < std::ssize(form) && form[index].defaultValue) {
            return &*form[index].defaultValue;
        }
    }
    return nullptr;
}

NativeConstant computedConstant(std::string_view name, NativeBody body, std::string_view help) {
    return {name, NativeFunction(name, help, body), help};
}

NativeModule::NativeModule(std::string_view name, double version, std::string_view help,
                           std::vector<NativeFunction> functions, std::vector<NativeConstant> constants)
    : name_(name), version_(version), help_(help), functions_(std::move(functions)), constants_(std::move(constants)) {
    const std::string prefix = std::string(name) + ".";
    for (NativeFunction& function : functions_) {
        for (auto& form : function.forms_) {
            for (NativeFunction::Parameter& parameter : form) {
                if (!parameter.defaultText.starts_with(prefix)) {
                    continue;
                }
                if (const NativeConstant* constant = findConstant(parameter.defaultText.substr(prefix.size()))) {
                    parameter.defaultValue = std::get<Literal>(constant->value);
                }
            }
        }
    }
}

const NativeFunction* NativeModule::findFunction(std::string_view name) const {
    return findNamed(functions_, name, &NativeFunction::name);
}

const NativeConstant* NativeModule::findConstant(std::string_view name) const {
    return findNamed(constants_, name, &NativeConstant::name);
}

const NativeModule* Library::find(std::string_view name) const {
    return findNamed(modules, name, &NativeModule::name);
}

} // namespace mshell

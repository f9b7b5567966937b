#include "interpreter/basic/program_scope.h"

#include "interpreter/basic/number.h"
#include "interpreter/basic/snippet.h"
#include "interpreter/runtime/string.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/vm/operations.h"

namespace mshell::basic {
namespace {

std::string spelledAs(ValueType type, Value value, std::size_t limit) {
    if (value.isString()) {
        const std::u16string_view text = value.asString()->view();
        return stringLiteral(toUtf8(text.substr(0, limit))) + (text.size() > limit ? "..." : "");
    }
    if (!value.isArray()) {
        return value.isNumber() ? Number{value.asNumber(), type == ValueType::Float}.text() : "nothing";
    }
    std::string text = "(";
    for (const Value element : value.asArray()->elements()) {
        text += text.size() > 1 ? ", " : "";
        if (text.size() > limit) {
            return text + "...)";
        }
        text += spelledAs(type, element, limit);
    }
    return text + ")";
}

} // namespace

std::string missingLineText(int number) {
    return "the program has no line " + std::to_string(number);
}

ProgramScope::ProgramScope(std::shared_ptr<const Listing> listing, VariableTable variables,
                           std::map<int, int> lineOffsets)
    : listing_(std::move(listing)), variables_(std::move(variables)), lineOffsets_(std::move(lineOffsets)) {
    for (const auto& [name, variable] : variables_.all()) {
        globals_.push_back({name, variable.slot});
    }
    std::ranges::sort(globals_, std::greater(), &Global::slot);
}

int ProgramScope::offsetOf(int line) const {
    const auto found = lineOffsets_.find(line);
    if (found == lineOffsets_.end()) {
        fail(Fault::LineNotFound, missingLineText(line));
    }
    return found->second;
}

Snippet ProgramScope::compile(const SnippetRequest& request, const Program& program) const {
    return compileSnippet(request, program, variables_, listing_->arrays);
}

std::string ProgramScope::spellElement(const std::string& array, Value index) const {
    return array + "(" + Number{index.asNumber()}.text() + ")";
}

Span ProgramScope::variableAt(std::string_view line, std::uint32_t offset) const {
    const std::vector<Token> tokens = lexLine(line, 0, listing_->arrays);
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const Token& token = tokens[index];
        if (token.kind == Token::Kind::Name && offset >= token.span.begin && offset < token.span.end) {
            const bool isElement = index + 1 < tokens.size() && tokens[index + 1].is(Word::OpenBracket) &&
                                   (index == 0 || !tokens[index - 1].is(Word::Dim));
            const std::size_t last = isElement ? closerOf(tokens, index + 1) : index;
            return last < tokens.size() ? token.span.to(tokens[last].span) : token.span;
        }
    }
    return {};
}

std::string ProgramScope::nameOfFrame(const Function& /*function*/, const Location& place) const {
    const Line* line = place.source == listing_->source ? listing_->lineAt(place.span.begin) : nullptr;
    return line != nullptr && line->number ? "line " + std::to_string(*line->number) : "";
}

ValueType ProgramScope::typeOf(Value value, const std::string& expression) const {
    const Value sample = value.isArray() ? (*value.asArray())[0] : value;
    if (sample.isString()) {
        return ValueType::String;
    }
    if (sample.asNumber() != operations::saturatedInt32(sample.asNumber())) {
        return ValueType::Float;
    }
    try {
        const bool isFloat = parseExpression(lexExpression(expression, listing_->arrays)).type == ValueType::Float;
        return isFloat ? ValueType::Float : ValueType::Integer;
    } catch (const SyntaxFault&) {
        return ValueType::Integer;
    }
}

std::string ProgramScope::spellValue(Value value, const std::string& expression, std::size_t limit) const {
    return spelledAs(typeOf(value, expression), value, limit);
}

std::string ProgramScope::spellType(Value value, const std::string& expression) const {
    if (!value.isArray() && !value.isNumber()) {
        return {};
    }
    const std::string name = std::array{"integer", "float", "string"}.at(static_cast<int>(typeOf(value, expression)));
    return value.isArray() ? name + " array(" + std::to_string(value.asArray()->length()) + ")" : name;
}

std::optional<bool> ProgramScope::truthOf(Value value) const {
    return value.isNumber() ? std::optional(operations::saturatedInt32(value.asNumber()) != 0) : std::nullopt;
}

std::optional<Value> ProgramScope::admit(Value value, const std::string& expression, Value former) const {
    if (value.type() != former.type() || value.isArray()) {
        return std::nullopt;
    }
    if (value.isString()) {
        return value;
    }
    const double number = value.asNumber();
    return typeOf(former, expression) == ValueType::Float ? Value(Number::single(number).value)
                                                          : Value(operations::saturatedInt32(number));
}

} // namespace mshell::basic

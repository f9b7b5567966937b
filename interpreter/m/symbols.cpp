#include "interpreter/m/symbols.h"

#include "interpreter/m/snippet.h"
#include "interpreter/m/tree_walk.h"
#include "interpreter/runtime/value_text.h"

#include <algorithm>

namespace mshell::m {
namespace {

/// Finds variables with their prefixes, indices and fields among the tokens of one line.
class LineTokens {
public:
    explicit LineTokens(std::string_view line) {
        Lexer lexer(line);
        for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
            tokens_.push_back(token);
        }
    }

    Span variableAt(std::uint32_t offset) const {
        const auto found = std::ranges::find_if(tokens_, [&](const Token& token) { return offset < token.span.end; });
        if (found == tokens_.end() || offset < found->span.begin) {
            return {};
        }
        const auto at = static_cast<int>(found - tokens_.begin());
        // A literal index stands for its element.
        const bool isIndex = !is(at, TokenKind::Name) && is(at - 1, TokenKind::LeftBracket);
        const int last = isIndex && is(at + 1, TokenKind::RightBracket) ? at + 1 : at;
        const int name = beforeIndices(last);
        const int bracket = is(name - 1, TokenKind::Dot) ? name - 3 : name - 1;
        const bool isCast = is(bracket, TokenKind::LeftParen) && is(bracket - 1, TokenKind::Dot);
        if (!is(name, TokenKind::Name) || is(name + 1, TokenKind::LeftParen) || isCast) {
            return {};
        }
        const int first = startOf(name);
        return first < 0 ? Span() : tokens_[first].span.to(tokens_[last].span);
    }

private:
    bool is(int index, TokenKind kind) const {
        return index >= 0 && index < std::ssize(tokens_) && tokens_[index].kind == kind;
    }

    int beforeIndices(int index) const {
        for (int open = 0; index >= 0 && (open > 0 || is(index, TokenKind::RightBracket)); --index) {
            open += is(index, TokenKind::RightBracket) ? 1 : 0;
            open -= is(index, TokenKind::LeftBracket) ? 1 : 0;
        }
        return index;
    }

    /// The dot before a name and its cast, or -1.
    int dotBefore(int name) const {
        const int cast = is(name - 3, TokenKind::Dot) ? name - 5 : name - 3;
        if (is(name - 1, TokenKind::RightParen) && is(cast, TokenKind::LeftParen) && is(cast - 1, TokenKind::Dot)) {
            return cast - 1;
        }
        return is(name - 1, TokenKind::Dot) ? name - 1 : -1;
    }

    /// The first token of the path that leads to a name, or -1 if that goes through a call.
    int startOf(int name) const {
        for (int dot = dotBefore(name); dot >= 0; dot = dotBefore(name)) {
            if (dot == 0 || tokens_[dot - 1].span.end != tokens_[dot].span.begin) {
                return dot;
            }
            name = beforeIndices(dot - 1);
            if (!is(name, TokenKind::Name)) {
                return is(name, TokenKind::RightParen) ? -1 : dot;
            }
        }
        return is(name - 1, TokenKind::DotDot) ? name - 1 : name;
    }

    std::vector<Token> tokens_;
};

} // namespace

Symbols::Symbols(const Module& module)
    : name_(module.name), number_(module.number), isUsable_(module.isUsable()), types_(module.types) {
    for (const auto& [name, variable] : module.globals) {
        globals_.push_back({std::string(name), variable.place, idOf(variable.type)});
        if (variable.type != nullptr) {
            typesOfGlobals_[variable.place] = variable.type;
        }
    }
    for (const auto& [name, type] : module.classes) {
        classes_.push_back(type);
    }
    std::ranges::sort(globals_, std::greater(), &Global::slot);
    for (const auto& [name, function] : module.functions) {
        functions_.emplace_back(name, function.id);
    }
    for (const Statement& statement : module.tree.statements) {
        if (const auto* clause = statement.as<statement::Use>()) {
            for (const Import& import : clause->imports) {
                uses_.push_back({lowerCase(import.module.text), import.alias ? lowerCase(import.alias->text) : "",
                                 import.isOptional});
            }
        }
    }
}

void Symbols::restore(Module& module) const {
    module.name = name_;
    module.number = number_;
    module.lacksRequired = !isUsable_;
    // A debugger may change constants too.
    for (const Global& global : globals_) {
        const auto typed = typesOfGlobals_.find(global.slot);
        module.globals[global.name] = {.place = global.slot,
                                       .type = typed != typesOfGlobals_.end() ? typed->second : nullptr};
    }
    for (DeclaredClass* type : classes_) {
        module.classes[type->name] = type;
    }
    module.types = types_;
    for (const auto& [name, id] : functions_) {
        module.functions[name] = {id};
    }
}

Snippet Symbols::compile(const SnippetRequest& request, const Program& program) const {
    return compileSnippet(*this, request, program);
}

std::string Symbols::spellGlobal(const std::string& global, const Function& from) const {
    if (from.scope->name() != name_) {
        return name_ + "." + global;
    }
    return isMainCode(from) ? global : ".." + global;
}

std::string Symbols::spellElement(const std::string& array, Value index) const {
    constexpr std::size_t longestKey = 1000;
    return array + "[" + literalText(index, longestKey) + "]";
}

std::string Symbols::spellField(const std::string& instance, const std::string& field) const {
    return instance + "." + field;
}

std::optional<ClassId> Symbols::classOfVariable(FunctionId function, int position) const {
    const std::vector<ClassType>& variables = types_->signatureOf(function).variables;
    return position < std::ssize(variables) ? idOf(variables[position]) : std::nullopt;
}

Span Symbols::variableAt(std::string_view line, std::uint32_t offset) const {
    return LineTokens(line).variableAt(offset);
}

std::vector<std::string> variableNamesOf(const statement::Function& function) {
    std::vector<std::string> names;
    for (const Parameter& parameter : function.parameters) {
        names.emplace_back(parameter.name.text);
    }
    names.resize(function.variableCount);
    for (const Statement& root : function.body) {
        forEachStatement(root, [&](const Statement& statement) {
            const auto* assignment = statement.as<statement::Assign>();
            const auto* target = assignment != nullptr ? assignment->target.as<expression::Variable>() : nullptr;
            const Reference* variable = target != nullptr ? target->reference.get() : boundVariableOf(statement);
            if (const auto* local = variable != nullptr ? std::get_if<binding::Local>(&variable->variable) : nullptr) {
                names[local->reg] = variable->name.text;
            }
        });
    }
    return names;
}

} // namespace mshell::m

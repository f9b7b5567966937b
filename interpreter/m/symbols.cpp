#include "interpreter/m/symbols.h"

#include "interpreter/m/snippet.h"
#include "interpreter/m/tree_walk.h"
#include "interpreter/runtime/value_text.h"

#include <algorithm>

namespace mshell::m {
namespace {

/// Finds variables with their prefixes and indices among the tokens of one line.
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
        if (!is(name, TokenKind::Name) || is(name + 1, TokenKind::LeftParen) || is(name + 1, TokenKind::Dot)) {
            return {};
        }
        return tokens_[prefixOf(name)].span.to(tokens_[last].span);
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

    int prefixOf(int name) const {
        if (!is(name - 1, TokenKind::Dot)) {
            return is(name - 1, TokenKind::DotDot) ? name - 1 : name;
        }
        const bool hasModule =
            is(name - 2, TokenKind::Name) && tokens_[name - 2].span.end == tokens_[name - 1].span.begin;
        return hasModule ? name - 2 : name - 1;
    }

    std::vector<Token> tokens_;
};

} // namespace

Symbols::Symbols(const Module& module) : name_(module.name), number_(module.number), isUsable_(module.isUsable()) {
    for (const auto& [name, variable] : module.globals) {
        globals_.push_back({std::string(name), variable.place});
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
        module.globals[global.name] = {global.slot};
    }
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

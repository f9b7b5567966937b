#include "interpreter/m/assist/parsed_file.h"

#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/tree_walk.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace mshell::m {
namespace {

constexpr std::size_t longestHelp = 1000;
constexpr std::size_t longestValue = 60;

std::string_view withoutEnds(std::string_view text, std::string_view marks) {
    text = text.substr(0, text.find_last_not_of(marks) + 1);
    return text.substr(std::min(text.find_first_not_of(marks), text.size()));
}

/// The words of some comments, on one line.
std::string proseOf(std::string_view comments) {
    std::string prose;
    while (!comments.empty() && prose.size() < longestHelp) {
        const std::string_view line = comments.substr(0, comments.find_first_of("\r\n"));
        if (const std::string_view words = withoutEnds(line, " \t/*"); !words.empty() && !words.starts_with("#!")) {
            prose.append(prose.empty() ? "" : " ").append(words.substr(0, longestHelp));
        }
        comments.remove_prefix(std::min(line.size() + 1, comments.size()));
    }
    return prose;
}

/// Of the block comment that the text ends with, blanks aside. Others may be nested in it.
std::size_t startOfLastComment(std::string_view text) {
    int depth = 0;
    for (std::size_t end = text.size(); end >= 2; --end) {
        const std::string_view mark = text.substr(end - 2, 2);
        if (mark == "*/" || mark == "/*") {
            depth += mark == "*/" ? 1 : -1;
            --end;
            if (depth == 0) {
                return end - 1;
            }
        }
    }
    return std::string_view::npos;
}

/// The variable that a statement gives a value to as a whole, or null.
const Reference* variableSetBy(const Statement& statement) {
    const auto* assignment = statement.as<statement::Assign>();
    const auto* target = assignment != nullptr ? assignment->target.as<expression::Variable>() : nullptr;
    const Reference* variable = target != nullptr ? target->reference.get() : boundVariableOf(statement);
    return variable != nullptr && !variable->name.text.empty() ? variable : nullptr;
}

} // namespace

ParsedFile::ParsedFile(std::shared_ptr<const Source> source) : source_(std::move(source)) {
    ErrorList errors(source_);
    tree_ = parse(*source_, errors);
}

CodeSymbol ParsedFile::asModule(const std::string& name) const {
    Lexer lexer(source_->text());
    Span comments;
    for (Token token = lexer.next(); token.kind == TokenKind::Comment; token = lexer.next()) {
        if (comments.end > 0 && source_->lineOf(token.span.begin) > source_->lineOf(comments.end) + 1) {
            break;
        }
        comments.end = token.span.end;
    }
    return {.kind = CodeSymbol::Kind::Module,
            .name = name,
            .module = name,
            .help = proseOf(source_->text(comments)),
            .declaration = Location{source_, {}}};
}

std::vector<Import> ParsedFile::imports() const {
    std::vector<Import> all;
    for (const Statement& statement : tree_.statements) {
        if (const auto* clause = statement.as<statement::Use>()) {
            all.insert(all.end(), clause->imports.begin(), clause->imports.end());
        }
    }
    return all;
}

std::vector<CodeSymbol> ParsedFile::globals() const {
    std::vector<CodeSymbol> all;
    std::unordered_set<std::string_view> seen;
    // As in the resolver, an assignment in the main code counts before any in a function.
    for (const bool isInFunction : {false, true}) {
        const auto declare = [&](const Statement& statement) {
            const Reference* variable = variableSetBy(statement);
            if (variable != nullptr && variable->prefix != Reference::Prefix::Module &&
                (!isInFunction || variable->prefix != Reference::Prefix::None) &&
                seen.insert(variable->name.text).second) {
                all.push_back(variableSymbol(variable->name, CodeSymbol::Kind::Global, &statement));
            }
        };
        for (const Statement& topLevel : tree_.statements) {
            if ((topLevel.as<statement::Function>() != nullptr) == isInFunction) {
                forEachStatement(topLevel, declare);
            }
        }
    }
    return all;
}

std::vector<CodeSymbol> ParsedFile::functions(std::uint32_t before) const {
    std::vector<CodeSymbol> all;
    std::unordered_map<std::string_view, std::size_t> forwards;
    for (const Statement& statement : tree_.statements) {
        const auto* function = statement.as<statement::Function>();
        if (function == nullptr || function->name.text.empty()) {
            continue;
        }
        if (const auto forward = forwards.find(function->name.text); forward != forwards.end()) {
            all[forward->second] = functionSymbol(statement);
        } else if (statement.span.begin < before) {
            if (function->isForward) {
                forwards.emplace(function->name.text, all.size());
            }
            all.push_back(functionSymbol(statement));
        }
    }
    return all;
}

std::optional<std::vector<CodeSymbol>> ParsedFile::localsAt(std::uint32_t offset) const {
    const Statement* around = statementBefore(offset);
    const auto* function = around != nullptr ? around->as<statement::Function>() : nullptr;
    if (function == nullptr) {
        return std::nullopt;
    }
    // One that lacks its `end` reaches to whatever comes next.
    const bool hasEnd = source_->text(around->span).ends_with("end") &&
                        (function->body.empty() || function->body.back().span.end < around->span.end);
    if (offset > around->span.end && (hasEnd || function->isForward)) {
        return std::nullopt;
    }
    std::vector<CodeSymbol> locals;
    std::unordered_set<std::string_view> seen{""};
    for (const Parameter& parameter : function->parameters) {
        if (seen.insert(parameter.name.text).second) {
            locals.push_back(variableSymbol(parameter.name, CodeSymbol::Kind::Local, nullptr));
        }
    }
    forEachStatement(*around, [&](const Statement& statement) {
        const Reference* variable = variableSetBy(statement);
        if (variable != nullptr && variable->prefix == Reference::Prefix::None &&
            seen.insert(variable->name.text).second) {
            locals.push_back(variableSymbol(variable->name, CodeSymbol::Kind::Local, &statement));
        }
    });
    return locals;
}

std::vector<OutlineEntry> ParsedFile::outline() const {
    std::vector<OutlineEntry> entries;
    std::unordered_set<std::string_view> seen;
    // What the main code sets inside its loops and branches is seldom worth a place here.
    for (const Statement& statement : tree_.statements) {
        const auto* function = statement.as<statement::Function>();
        const Reference* variable = statement.as<statement::Assign>() != nullptr ? variableSetBy(statement) : nullptr;
        if (function != nullptr && !function->isForward && !function->name.text.empty()) {
            entries.push_back({functionSymbol(statement), statement.span});
        } else if (variable != nullptr && variable->prefix != Reference::Prefix::Module &&
                   seen.insert(variable->name.text).second) {
            entries.push_back({variableSymbol(variable->name, CodeSymbol::Kind::Global, &statement), statement.span});
        }
    }
    return entries;
}

const Statement* ParsedFile::statementBefore(std::uint32_t offset) const {
    const auto after = std::ranges::partition_point(
        tree_.statements, [offset](const Statement& statement) { return statement.span.begin < offset; });
    return after == tree_.statements.begin() ? nullptr : &*std::prev(after);
}

std::uint32_t ParsedFile::statementStartBefore(std::uint32_t offset) const {
    const Statement* statement = statementBefore(offset);
    return statement != nullptr ? statement->span.begin : 0;
}

CodeSymbol ParsedFile::functionSymbol(const Statement& declaration) const {
    const Name& name = declaration.as<statement::Function>()->name;
    return {.kind = CodeSymbol::Kind::Function,
            .name = std::string(name.text),
            .forms = formsIn(source_->text(name.span.to(declaration.span))),
            .help = commentAbove(declaration.span.begin),
            .declaration = Location{source_, name.span}};
}

CodeSymbol ParsedFile::variableSymbol(const Name& name, CodeSymbol::Kind kind, const Statement* assignment) const {
    CodeSymbol symbol{.kind = kind, .name = std::string(name.text), .declaration = Location{source_, name.span}};
    const auto* assign = assignment != nullptr ? assignment->as<statement::Assign>() : nullptr;
    if (assign == nullptr) {
        return symbol;
    }
    symbol.help = commentBehind(assignment->span.end);
    symbol.help = symbol.help.empty() ? commentAbove(assignment->span.begin) : symbol.help;
    if (assign->isConst) {
        symbol.kind = CodeSymbol::Kind::Constant;
        const std::string_view value = withoutEnds(source_->text({assign->op.span.end, assignment->span.end}), " \t");
        const bool isShort = value.size() <= longestValue && value.find_first_of("\r\n") == std::string_view::npos;
        symbol.detail = isShort ? value : "";
    }
    return symbol;
}

std::string ParsedFile::commentAbove(std::uint32_t offset) const {
    const std::string_view above = source_->text({0, offset});
    const std::size_t last = above.find_last_not_of(" \t");
    if (last == std::string_view::npos || (above[last] != '\n' && above[last] != '\r')) {
        return {};
    }
    std::size_t begin = offset;
    for (int line = source_->lineOf(offset) - 1; line >= 1; --line) {
        const Span span = source_->lineSpan(line);
        const std::string_view text = withoutEnds(source_->text(span), " \t");
        if (!text.starts_with("//")) {
            begin = begin == offset && text.ends_with("*/") ? std::min(startOfLastComment(above), begin) : begin;
            break;
        }
        begin = span.begin;
    }
    return proseOf(above.substr(begin));
}

std::string ParsedFile::commentBehind(std::uint32_t offset) const {
    const std::string_view behind = source_->text().substr(offset, longestHelp);
    const std::string_view rest = withoutEnds(behind.substr(0, behind.find_first_of("\r\n")), " \t;");
    return rest.starts_with("//") ? proseOf(rest) : "";
}

} // namespace mshell::m

#include "interpreter/m/assist/parsed_file.h"

#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/tree_walk.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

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

const Statement* lastBefore(const Block& block, std::uint32_t offset) {
    const auto after = std::ranges::partition_point(
        block, [offset](const Statement& statement) { return statement.span.begin < offset; });
    return after == block.begin() ? nullptr : &*std::prev(after);
}

/// Variables in the order of their first assignment, each with the first type that any assignment names.
class VariableList {
public:
    template <class MakeSymbol>
    void add(std::string_view name, const std::string& type, const MakeSymbol& makeSymbol) {
        const auto [entry, isNew] = positions_.try_emplace(name, symbols_.size());
        CodeSymbol& symbol = isNew ? symbols_.emplace_back(makeSymbol()) : symbols_[entry->second];
        symbol.type = symbol.type.empty() ? type : symbol.type;
    }
    bool contains(std::string_view name) const { return positions_.contains(name); }
    std::vector<CodeSymbol> take() { return std::move(symbols_); }

private:
    std::vector<CodeSymbol> symbols_;
    std::unordered_map<std::string_view, std::size_t> positions_;
};

} // namespace

ParsedFile::ParsedFile(std::shared_ptr<const Source> source) : source_(std::move(source)) {
    ErrorList errors(source_);
    tree_ = parse(*source_, errors);
    for (const Statement& statement : tree_.statements) {
        if (const auto* declared = statement.as<statement::Class>()) {
            const Statement*& known = classes_[declared->name.text];
            known = known == nullptr || known->as<statement::Class>()->isForward ? &statement : known;
        }
    }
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
    VariableList all;
    // As in the resolver, an assignment in the main code counts before any in a function.
    for (const bool isInFunction : {false, true}) {
        const auto declare = [&](const Statement& statement) {
            const Reference* variable = variableSetBy(statement);
            if (variable != nullptr && variable->prefix != Reference::Prefix::Module &&
                (!isInFunction || variable->prefix != Reference::Prefix::None)) {
                all.add(variable->name.text, written(variable->className),
                        [&] { return variableSymbol(variable->name, CodeSymbol::Kind::Global, &statement); });
            }
        };
        for (const Statement& topLevel : tree_.statements) {
            if (isDeclaration(topLevel) == isInFunction) {
                forEachStatement(topLevel, declare);
            }
        }
    }
    return all.take();
}

std::vector<CodeSymbol> ParsedFile::functions(std::uint32_t before) const {
    std::vector<CodeSymbol> all;
    std::unordered_map<std::string_view, std::size_t> forwards;
    for (const Statement& statement : tree_.statements) {
        const auto* function = statement.as<statement::Function>();
        if (function == nullptr || function->owner || function->name.text.empty()) {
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

std::vector<CodeSymbol> ParsedFile::classes(std::uint32_t before) const {
    std::vector<CodeSymbol> all;
    std::unordered_set<std::string_view> seen;
    for (const Statement& statement : tree_.statements) {
        const auto* declared = statement.as<statement::Class>();
        if (declared != nullptr && statement.span.begin < before && seen.insert(declared->name.text).second) {
            all.push_back(classSymbol(*classes_.at(declared->name.text)));
        }
    }
    return all;
}

std::optional<CodeSymbol> ParsedFile::classNamed(std::string_view name) const {
    const auto found = classes_.find(name);
    return found != classes_.end() ? std::optional(classSymbol(*found->second)) : std::nullopt;
}

std::vector<CodeSymbol> ParsedFile::membersOf(std::string_view className) const {
    const auto found = classes_.find(className);
    if (found == classes_.end()) {
        return {};
    }
    std::vector<CodeSymbol> members;
    for (OutlineEntry& entry : entriesIn(*found->second->as<statement::Class>())) {
        members.push_back(std::move(entry.symbol));
    }
    // A definition below the class has the last word, but its forward declaration may have the comment or the type.
    for (const Statement& statement : tree_.statements) {
        const auto* method = statement.as<statement::Function>();
        if (method == nullptr || !method->owner || method->owner->text != className) {
            continue;
        }
        for (CodeSymbol& member : members) {
            if (member.isCallable() && member.name == method->name.text) {
                const CodeSymbol forward = std::exchange(member, functionSymbol(statement));
                member.help = member.help.empty() ? forward.help : member.help;
                member.type = member.type.empty() ? forward.type : member.type;
            }
        }
    }
    return members;
}

bool ParsedFile::reaches(const Statement& declaration, std::uint32_t offset) const {
    const auto* function = declaration.as<statement::Function>();
    const auto* declared = declaration.as<statement::Class>();
    const Block& body = function != nullptr ? function->body : declared->body;
    // One that lacks its `end` reaches to whatever comes next.
    const bool hasEnd = source_->text(declaration.span).ends_with("end") &&
                        (body.empty() || body.back().span.end < declaration.span.end);
    return offset <= declaration.span.end ||
           !(hasEnd || (function != nullptr ? function->isForward : declared->isForward));
}

const Statement* ParsedFile::functionAt(std::uint32_t offset) const {
    const Statement* around = lastBefore(tree_.statements, offset);
    if (const auto* declared = around != nullptr ? around->as<statement::Class>() : nullptr) {
        around = reaches(*around, offset) ? lastBefore(declared->body, offset) : nullptr;
    }
    return around != nullptr && isDeclaration(*around) && reaches(*around, offset) ? around : nullptr;
}

std::string_view ParsedFile::classAt(std::uint32_t offset) const {
    const Statement* around = lastBefore(tree_.statements, offset);
    if (around == nullptr || !isDeclaration(*around) || !reaches(*around, offset)) {
        return {};
    }
    const auto* function = around->as<statement::Function>();
    return function != nullptr ? function->owner.value_or(Name()).text : around->as<statement::Class>()->name.text;
}

std::optional<std::vector<CodeSymbol>> ParsedFile::localsAt(std::uint32_t offset,
                                                            const std::vector<CodeSymbol>& members) const {
    const Statement* around = functionAt(offset);
    if (around == nullptr) {
        return std::nullopt;
    }
    const auto& function = *around->as<statement::Function>();
    VariableList locals;
    for (const Parameter& parameter : function.parameters) {
        const bool isThis = function.owner && &parameter == &function.parameters.front();
        const Name name = isThis ? Name{thisName, function.owner->span} : parameter.name;
        if (!name.text.empty()) {
            locals.add(name.text, isThis ? std::string(function.owner->text) : written(parameter.className),
                       [&] { return variableSymbol(name, CodeSymbol::Kind::Local, nullptr); });
        }
    }
    for (const CodeSymbol& member : members) {
        if (!member.isCallable() && !locals.contains(member.name)) {
            locals.add(member.name, member.type, [&member] { return member; });
        }
    }
    forEachStatement(*around, [&](const Statement& statement) {
        const Reference* variable = variableSetBy(statement);
        if (variable != nullptr && variable->prefix == Reference::Prefix::None) {
            locals.add(variable->name.text, written(variable->className),
                       [&] { return variableSymbol(variable->name, CodeSymbol::Kind::Local, &statement); });
        }
    });
    return locals.take();
}

std::vector<OutlineEntry> ParsedFile::entriesIn(const statement::Class& declared) const {
    std::vector<OutlineEntry> entries;
    for (const statement::Class::Field& field : declared.fields) {
        entries.push_back({fieldSymbol(field, declared.name), field.name.span, true});
    }
    for (const Statement& method : declared.body) {
        if (!method.as<statement::Function>()->name.text.empty()) {
            entries.push_back({functionSymbol(method), method.span, true});
        }
    }
    std::ranges::sort(entries, {}, [](const OutlineEntry& entry) { return entry.extent.begin; });
    return entries;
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
        } else if (const auto* declared = statement.as<statement::Class>(); declared && !declared->isForward) {
            entries.push_back({classSymbol(statement), statement.span});
            std::ranges::move(entriesIn(*declared), std::back_inserter(entries));
        } else if (variable != nullptr && variable->prefix != Reference::Prefix::Module &&
                   seen.insert(variable->name.text).second) {
            entries.push_back({variableSymbol(variable->name, CodeSymbol::Kind::Global, &statement), statement.span});
            entries.back().symbol.type = written(variable->className);
        }
    }
    return entries;
}

std::uint32_t ParsedFile::statementStartBefore(std::uint32_t offset) const {
    const Statement* statement = lastBefore(tree_.statements, offset);
    return statement != nullptr ? statement->span.begin : 0;
}

std::string ParsedFile::written(const ClassName& name) const {
    return name && !name->name.text.empty() ? std::string(source_->text(name->span)) : "";
}

CodeSymbol ParsedFile::classSymbol(const Statement& declaration) const {
    const auto& declared = *declaration.as<statement::Class>();
    CodeSymbol symbol{.kind = CodeSymbol::Kind::Class,
                      .name = std::string(declared.name.text),
                      .help = commentAbove(declaration.span.begin),
                      .declaration = Location{source_, declared.name.span},
                      .type = written(declared.base)};
    for (const Statement& method : declared.body) {
        if (method.as<statement::Function>()->name.text == "init") {
            symbol.forms = functionSymbol(method).forms;
        }
    }
    return symbol;
}

CodeSymbol ParsedFile::fieldSymbol(const statement::Class::Field& field, const Name& owner) const {
    return {.kind = CodeSymbol::Kind::Field,
            .name = std::string(field.name.text),
            .help = commentOn(field.className ? field.name.span.to(field.className->span) : field.name.span),
            .declaration = Location{source_, field.name.span},
            .owner = std::string(owner.text),
            .type = written(field.className)};
}

CodeSymbol ParsedFile::functionSymbol(const Statement& declaration) const {
    const auto& function = *declaration.as<statement::Function>();
    return {.kind = CodeSymbol::Kind::Function,
            .name = std::string(function.name.text),
            .forms = formsIn(source_->text(function.name.span.to(declaration.span))),
            .help = commentAbove(declaration.span.begin),
            .declaration = Location{source_, function.name.span},
            .owner = std::string(function.owner.value_or(Name()).text),
            .type = written(function.result)};
}

CodeSymbol ParsedFile::variableSymbol(const Name& name, CodeSymbol::Kind kind, const Statement* assignment) const {
    CodeSymbol symbol{.kind = kind, .name = std::string(name.text), .declaration = Location{source_, name.span}};
    const auto* assign = assignment != nullptr ? assignment->as<statement::Assign>() : nullptr;
    if (assign == nullptr) {
        return symbol;
    }
    symbol.help = commentOn(assignment->span);
    if (assign->isConst) {
        symbol.kind = CodeSymbol::Kind::Constant;
        const std::string_view value = withoutEnds(source_->text({assign->op.span.end, assignment->span.end}), " \t");
        const bool isShort = value.size() <= longestValue && value.find_first_of("\r\n") == std::string_view::npos;
        symbol.detail = isShort ? value : "";
    }
    return symbol;
}

std::string ParsedFile::commentOn(Span declaration) const {
    const std::string behind = commentBehind(declaration.end);
    return behind.empty() ? commentAbove(declaration.begin) : behind;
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

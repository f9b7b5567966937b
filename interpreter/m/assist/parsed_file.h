#pragma once

#include "interpreter/m/parser.h"
#include "interpreter/vm/assistance.h"

namespace mshell::m {

/// What one file declares, by as much of its tree as the parser could recover. A declaration's help is the comment
/// above it or, for a variable, behind it.
class ParsedFile {
public:
    explicit ParsedFile(std::shared_ptr<const Source> source);

    const Source& source() const { return *source_; }
    /// The file as a module. Its help is the comment at the top.
    CodeSymbol asModule(const std::string& name) const;

    std::vector<Import> imports() const;
    std::vector<CodeSymbol> globals() const;
    /// Those whose first declaration, which may be a forward one, begins before the offset.
    std::vector<CodeSymbol> functions(std::uint32_t before = UINT32_MAX) const;
    /// Likewise. Their forms are those of an `init` of their own, and their type is their base.
    std::vector<CodeSymbol> classes(std::uint32_t before = UINT32_MAX) const;
    std::optional<CodeSymbol> classNamed(std::string_view name) const;
    /// The fields and methods of a class, without those that it inherits.
    std::vector<CodeSymbol> membersOf(std::string_view className) const;
    /// The class whose body or method the offset is in. Otherwise empty.
    std::string_view classAt(std::uint32_t offset) const;
    /// Parameters, the fields among a method's `members`, and locals: each hides the next. Nothing outside a function.
    std::optional<std::vector<CodeSymbol>> localsAt(std::uint32_t offset, const std::vector<CodeSymbol>& members) const;
    std::vector<OutlineEntry> outline() const;
    /// A place before the offset from which the lexer can start, and which lies outside all blocks and brackets.
    std::uint32_t statementStartBefore(std::uint32_t offset) const;

private:
    const Statement* functionAt(std::uint32_t offset) const;
    /// Whether the offset, which is not before the declaration, is within it.
    bool reaches(const Statement& declaration, std::uint32_t offset) const;
    std::vector<OutlineEntry> entriesIn(const statement::Class& declared) const;
    std::string written(const ClassName& name) const;
    CodeSymbol classSymbol(const Statement& declaration) const;
    CodeSymbol fieldSymbol(const statement::Class::Field& field, const Name& owner) const;
    CodeSymbol functionSymbol(const Statement& declaration) const;
    CodeSymbol variableSymbol(const Name& name, CodeSymbol::Kind kind, const Statement* assignment) const;
    /// Of a variable or a field.
    std::string commentOn(Span declaration) const;
    std::string commentAbove(std::uint32_t offset) const;
    std::string commentBehind(std::uint32_t offset) const;

    std::shared_ptr<const Source> source_;
    SyntaxTree tree_;
    /// The definition of each or, if it has none, its forward declaration.
    std::map<std::string_view, const Statement*> classes_;
};

} // namespace mshell::m

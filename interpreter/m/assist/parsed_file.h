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
    /// Parameters and locals. Nothing outside a function.
    std::optional<std::vector<CodeSymbol>> localsAt(std::uint32_t offset) const;
    std::vector<OutlineEntry> outline() const;
    /// A place before the offset from which the lexer can start, and which lies outside all blocks and brackets.
    std::uint32_t statementStartBefore(std::uint32_t offset) const;

private:
    const Statement* statementBefore(std::uint32_t offset) const;
    CodeSymbol functionSymbol(const Statement& declaration) const;
    CodeSymbol variableSymbol(const Name& name, CodeSymbol::Kind kind, const Statement* assignment) const;
    std::string commentAbove(std::uint32_t offset) const;
    std::string commentBehind(std::uint32_t offset) const;

    std::shared_ptr<const Source> source_;
    SyntaxTree tree_;
};

} // namespace mshell::m

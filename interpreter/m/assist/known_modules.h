#pragma once

#include "interpreter/m/assist/insight.h"
#include "interpreter/m/assist/parsed_file.h"

namespace mshell::m {

using SymbolList = std::vector<CodeSymbol>;

void addAll(SymbolList& list, SymbolList more);
bool isPlainName(std::string_view text);

/// The modules and classes that one file can name. A module is read when a question first needs it.
class KnownModules {
public:
    KnownModules(const ParsedFile& file, ModuleSupply supply) : file_(file), supply_(std::move(supply)) {}

    /// A module that is not in use yet is taken at its name, since its `use` is often written afterwards.
    static std::string moduleNamedBy(std::string_view prefix, const ParsedFile& from);
    std::optional<CodeSymbol> moduleSymbol(const std::string& name) const;
    SymbolList membersOfModule(const std::string& name) const;
    SymbolList usableModules() const;
    SymbolList modulesInUse(std::uint32_t before) const;

    /// As ParsedFile gives them, but also with the form of an inherited `init`, or of none.
    SymbolList classesIn(const ParsedFile& file, std::uint32_t before = UINT32_MAX) const;
    /// The class that a variable, a field or a result is declared with, or the base of a class.
    std::optional<CodeSymbol> typeOf(const CodeSymbol& symbol) const;
    /// Its own, and then those that it inherits, overridden or not.
    SymbolList membersOfClass(std::optional<CodeSymbol> type) const;

private:
    const ParsedFile* moduleFile(const std::string& name) const;
    const ParsedFile& fileOf(const CodeSymbol& symbol) const;

    const ParsedFile& file_;
    ModuleSupply supply_;
    mutable std::map<std::string, std::optional<ParsedFile>> moduleFiles_;
};

} // namespace mshell::m

#include "interpreter/m/assist/insight.h"

#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/assist/parsed_file.h"
#include "interpreter/m/assist/token_context.h"
#include "interpreter/m/module.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>
#include <set>

namespace mshell::m {
namespace {

using SymbolList = std::vector<CodeSymbol>;

void addAll(SymbolList& list, SymbolList more) {
    std::ranges::move(more, std::back_inserter(list));
}

bool isPlainName(std::string_view text) {
    const Token token = Lexer(text).next();
    return token.kind == TokenKind::Name && token.span.begin == 0 && token.span.end == text.size();
}

/// Keeps the first of those that have the same name and can be used in the same way.
void dropHidden(SymbolList& symbols) {
    std::set<std::pair<std::string, CodeSymbol::Kind>> seen;
    std::erase_if(symbols, [&](const CodeSymbol& symbol) {
        return !seen.emplace(symbol.name, std::max(symbol.kind, CodeSymbol::Kind::Constant)).second;
    });
}

class FileInsight : public Insight {
public:
    FileInsight(std::shared_ptr<const Source> source, bool isModule, ModuleSupply modules)
        : file_(std::move(source)), isModule_(isModule), supply_(std::move(modules)) {}

    std::vector<OutlineEntry> outline() const override { return file_.outline(); }
    Completions completionsAt(std::uint32_t offset) const override;
    std::optional<CallTip> callAt(std::uint32_t offset) const override;
    std::optional<Mention> mentionAt(std::uint32_t offset) const override;

private:
    TokenContext contextAt(std::uint32_t offset) const {
        return {file_.source(), file_.statementStartBefore(offset), offset};
    }

    const ParsedFile* moduleFile(const std::string& name) const;
    std::string moduleNamedBy(std::string_view prefix) const;
    std::optional<CodeSymbol> moduleSymbol(const std::string& name) const;
    SymbolList membersOfModule(const std::string& name) const;
    SymbolList usableModules() const;
    SymbolList modulesInUse(std::uint32_t before) const;
    SymbolList namesFor(const TokenContext& context, int word, std::uint32_t functionsBefore) const;
    std::optional<CodeSymbol> meaningOf(const TokenContext& context, int word, bool wantsFunction) const;

    ParsedFile file_;
    bool isModule_;
    ModuleSupply supply_;
    mutable std::map<std::string, std::optional<ParsedFile>> moduleFiles_;
};

const ParsedFile* FileInsight::moduleFile(const std::string& name) const {
    const auto [entry, isNew] = moduleFiles_.try_emplace(name);
    // A module that cannot be read offers nothing here. The check tells the user why.
    try {
        const std::optional<SourceFile> file = isNew ? supply_.find(name) : std::nullopt;
        if (file && file->bytes.size() <= Source::maxBytes) {
            entry->second.emplace(
                std::make_shared<Source>(file->path, decodeText(file->bytes, detectFormat(file->bytes))));
        }
    } catch (const std::runtime_error&) {
        return nullptr;
    } catch (const ScriptError&) {
        return nullptr;
    }
    return entry->second ? &*entry->second : nullptr;
}

/// A module that is not in use yet is taken at its name, since its `use` is often written afterwards.
std::string FileInsight::moduleNamedBy(std::string_view prefix) const {
    std::string name = lowerCase(prefix);
    for (const Import& import : file_.imports()) {
        if (import.alias && lowerCase(import.alias->text) == name) {
            return lowerCase(import.module.text);
        }
    }
    return name;
}

std::optional<CodeSymbol> FileInsight::moduleSymbol(const std::string& name) const {
    if (const NativeModule* native = supply_.library->find(name)) {
        return symbolOf(*native);
    }
    const ParsedFile* file = moduleFile(name);
    return file != nullptr ? std::optional(file->asModule(name)) : std::nullopt;
}

SymbolList FileInsight::membersOfModule(const std::string& name) const {
    SymbolList members;
    if (const NativeModule* native = supply_.library->find(name)) {
        members = membersOf(*native);
    } else if (const ParsedFile* file = moduleFile(name)) {
        members = file->globals();
        addAll(members, file->functions());
    }
    for (CodeSymbol& member : members) {
        member.module = name;
    }
    return members;
}

SymbolList FileInsight::usableModules() const {
    SymbolList modules;
    for (const NativeModule& native : supply_.library->modules) {
        if (!native.name().empty()) {
            modules.push_back(symbolOf(native));
        }
    }
    // Reading each file for its comment would be slow in a large folder.
    for (const std::string& name : supply_.names()) {
        if (isPlainName(name)) {
            modules.push_back({CodeSymbol::Kind::Module, name, lowerCase(name)});
        }
    }
    return modules;
}

SymbolList FileInsight::modulesInUse(std::uint32_t before) const {
    SymbolList modules;
    for (const Import& import : file_.imports()) {
        if (import.module.span.end < before) {
            const std::string name = lowerCase(import.module.text);
            modules.push_back(moduleSymbol(name).value_or(CodeSymbol{CodeSymbol::Kind::Module, name, name}));
            modules.back().name = import.alias.value_or(import.module).text;
        }
    }
    return modules;
}

/// The variables and functions that a word can name with the prefix that it has, the nearest first.
SymbolList FileInsight::namesFor(const TokenContext& context, int word, std::uint32_t functionsBefore) const {
    using Prefix = Reference::Prefix;
    const Prefix prefix = context.prefixOf(word);
    if (prefix == Prefix::Module) {
        return membersOfModule(moduleNamedBy(context.textOf(word - 2)));
    }
    const std::optional<SymbolList> locals =
        prefix == Prefix::None ? file_.localsAt(context.spanOf(word).begin) : std::nullopt;
    SymbolList names = locals.value_or(SymbolList());
    if (prefix != Prefix::Main || !isModule_) {
        for (CodeSymbol& global : file_.globals()) {
            global.name.insert(0, locals ? ".." : "");
            names.push_back(std::move(global));
        }
        addAll(names, file_.functions(functionsBefore));
    }
    if (prefix != Prefix::Own) {
        const bool seesConstants = prefix == Prefix::Main || (!locals && !isModule_);
        for (CodeSymbol& builtin : membersOfModule("")) {
            if (seesConstants || builtin.kind == CodeSymbol::Kind::Function) {
                names.push_back(std::move(builtin));
            }
        }
    }
    return names;
}

Completions FileInsight::completionsAt(std::uint32_t offset) const {
    const TokenContext context = contextAt(offset);
    const int word = context.word();
    const Span span = context.spanOf(word);
    Completions completions{span.begin};
    if (!context.admitsWord() || context.declares(word)) {
        return completions;
    }
    SymbolList& symbols = completions.symbols;
    if (context.isInUse(word)) {
        completions.isNarrow = completions.isNameOnly = true;
        symbols = usableModules();
        for (const Import& import : file_.imports()) {
            std::erase_if(symbols, [&](const CodeSymbol& module) {
                return module.module == lowerCase(import.module.text) && import.module.span.begin < span.begin;
            });
        }
    } else {
        const Reference::Prefix prefix = context.prefixOf(word);
        completions.isNarrow = prefix == Reference::Prefix::Module || prefix == Reference::Prefix::Own;
        completions.isNameOnly = context.namesFunction(word);
        symbols = namesFor(context, word, span.begin);
        std::erase_if(symbols, [&](const CodeSymbol& symbol) {
            // A variable that only this very word declares is no suggestion.
            const bool isItself = symbol.declaration && symbol.declaration->source.get() == &file_.source() &&
                                  symbol.declaration->span.begin == span.begin;
            return isItself || (completions.isNameOnly && symbol.kind != CodeSymbol::Kind::Function);
        });
        if (prefix == Reference::Prefix::None) {
            addAll(symbols, modulesInUse(span.begin));
            addAll(symbols, completions.isNameOnly ? SymbolList() : keywords(context.isOperand(word)));
        }
    }
    dropHidden(symbols);
    return completions;
}

std::optional<CodeSymbol> FileInsight::meaningOf(const TokenContext& context, int word, bool wantsFunction) const {
    const std::string name(context.textOf(word));
    std::optional<CodeSymbol> second;
    for (CodeSymbol& symbol : namesFor(context, word, UINT32_MAX)) {
        if (symbol.name == name && (symbol.kind == CodeSymbol::Kind::Function) == wantsFunction) {
            return std::move(symbol);
        }
        // A variable may hold a function, a parameter's default sees the globals, and `&` or `..` may be forgotten.
        if (!second && (symbol.name == name || (symbol.name.starts_with("..") && symbol.name.substr(2) == name))) {
            second = std::move(symbol);
        }
    }
    return second;
}

std::optional<CallTip> FileInsight::callAt(std::uint32_t offset) const {
    const TokenContext context = contextAt(offset);
    const std::optional<TokenContext::Call> call = context.openCall();
    std::optional<CodeSymbol> function = call ? meaningOf(context, call->name, true) : std::nullopt;
    if (!function || function->kind != CodeSymbol::Kind::Function) {
        return std::nullopt;
    }
    return CallTip{std::move(*function), context.spanOf(call->name).begin, call->argument};
}

std::optional<Mention> FileInsight::mentionAt(std::uint32_t offset) const {
    const TokenContext context = contextAt(offset);
    const int word = context.word();
    const std::string_view text = context.textOf(word);
    const bool isPlain = context.prefixOf(word) == Reference::Prefix::None;
    if (!isPlainName(text) || (isPlain && text == "print")) {
        return std::nullopt;
    }
    std::optional<CodeSymbol> symbol =
        context.isInUse(word) || (isPlain && context.following() == TokenKind::Dot)
            ? moduleSymbol(moduleNamedBy(text))
            : meaningOf(context, word, context.following() == TokenKind::LeftParen || context.namesFunction(word));
    return symbol ? std::optional(Mention{context.spanOf(word), std::move(*symbol)}) : std::nullopt;
}

} // namespace

std::unique_ptr<Insight> readInsight(std::shared_ptr<const Source> source, bool isModule, ModuleSupply modules) {
    return std::make_unique<FileInsight>(std::move(source), isModule, std::move(modules));
}

} // namespace mshell::m

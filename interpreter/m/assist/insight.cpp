#include "interpreter/m/assist/insight.h"

#include "interpreter/m/assist/known_modules.h"
#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/assist/token_context.h"
#include "interpreter/m/module.h"

#include <algorithm>
#include <set>

namespace mshell::m {
namespace {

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
        : file_(std::move(source)), isModule_(isModule), modules_(file_, std::move(modules)) {}

    std::vector<OutlineEntry> outline() const override { return file_.outline(); }
    Completions completionsAt(std::uint32_t offset) const override;
    std::optional<CallTip> callAt(std::uint32_t offset) const override;
    std::optional<Mention> mentionAt(std::uint32_t offset) const override;

private:
    TokenContext contextAt(std::uint32_t offset) const {
        return {file_.source(), file_.statementStartBefore(offset), offset};
    }

    std::optional<CodeSymbol> classAt(std::uint32_t offset) const { return file_.classNamed(file_.classAt(offset)); }
    std::optional<CodeSymbol> classOf(const TokenContext& context, int last, int depth) const;
    std::optional<CodeSymbol> ownerOf(const TokenContext& context, int word, int depth) const;
    SymbolList namesFor(const TokenContext& context, int word, std::uint32_t declaredBefore, int depth = 0) const;
    SymbolList namesInScope(Reference::Prefix prefix, std::uint32_t offset, std::uint32_t declaredBefore) const;
    void addWords(Completions& completions, const TokenContext& context) const;
    std::optional<CodeSymbol> meaningOf(const TokenContext& context, int word, bool wantsFunction, int depth = 0) const;

    ParsedFile file_;
    bool isModule_;
    KnownModules modules_;
};

/// The class that is declared for the operand that ends with this token.
std::optional<CodeSymbol> FileInsight::classOf(const TokenContext& context, int last, int depth) const {
    constexpr int longestPath = 100;
    if (last < 0 || depth == longestPath) {
        return std::nullopt;
    }
    if (const auto self = context.textOf(last) == "super" ? classAt(context.spanOf(last).begin) : std::nullopt) {
        return modules_.typeOf(*self);
    }
    const int callee = context.calleeOf(last);
    const int name = callee >= 0 ? callee : last;
    std::optional<CodeSymbol> symbol = meaningOf(context, name, callee >= 0, depth + 1);
    if (!symbol || symbol->name != context.textOf(name) || symbol->isCallable() != (callee >= 0)) {
        return std::nullopt;
    }
    return symbol->kind == CodeSymbol::Kind::Class ? symbol : modules_.typeOf(*symbol);
}

/// The class that a word is a member of, by what stands before it.
std::optional<CodeSymbol> FileInsight::ownerOf(const TokenContext& context, int word, int depth) const {
    if (const int cast = context.castOf(word); cast >= 0) {
        const std::optional<CodeSymbol> type = meaningOf(context, cast, true, depth + 1);
        return type && type->kind == CodeSymbol::Kind::Class ? type : std::nullopt;
    }
    const int object = context.objectOf(word);
    if (object >= 0 && context.declares(object) && context.namesFunction(word)) {
        return file_.classNamed(context.textOf(object));
    }
    return context.namesClass(word) ? std::nullopt : classOf(context, object, depth);
}

/// What a word can name with the prefix or the object that it has, the nearest first.
SymbolList FileInsight::namesFor(const TokenContext& context, int word, std::uint32_t declaredBefore, int depth) const {
    using Prefix = Reference::Prefix;
    const Prefix prefix = context.prefixOf(word);
    const int object = context.objectOf(word);
    SymbolList names;
    if (const std::optional<CodeSymbol> owner = ownerOf(context, word, depth)) {
        names = modules_.membersOfClass(owner);
    } else if (prefix == Prefix::Module && context.objectOf(object) < 0 && context.castOf(object) < 0) {
        names = modules_.membersOfModule(KnownModules::moduleNamedBy(context.textOf(object), file_));
    } else if (object < 0 && context.castOf(word) < 0) {
        names = namesInScope(prefix, context.spanOf(word).begin, declaredBefore);
    }
    if (context.namesClass(word)) {
        std::erase_if(names, [](const CodeSymbol& symbol) { return symbol.kind != CodeSymbol::Kind::Class; });
    }
    return names;
}

SymbolList FileInsight::namesInScope(Reference::Prefix prefix, std::uint32_t offset,
                                     std::uint32_t declaredBefore) const {
    using Prefix = Reference::Prefix;
    const SymbolList members = prefix == Prefix::None ? modules_.membersOfClass(classAt(offset)) : SymbolList();
    const std::optional<SymbolList> locals = prefix == Prefix::None ? file_.localsAt(offset, members) : std::nullopt;
    SymbolList names = locals.value_or(SymbolList());
    addAll(names, members);
    if (prefix != Prefix::Main || !isModule_) {
        for (CodeSymbol& global : file_.globals()) {
            global.name.insert(0, locals ? ".." : "");
            names.push_back(std::move(global));
        }
        addAll(names, file_.functions(declaredBefore));
        addAll(names, modules_.classesIn(file_, declaredBefore));
    }
    if (prefix != Prefix::Own) {
        const bool seesConstants = prefix == Prefix::Main || (!locals && !isModule_);
        for (CodeSymbol& builtin : modules_.membersOfModule("")) {
            if (seesConstants || builtin.kind == CodeSymbol::Kind::Function) {
                names.push_back(std::move(builtin));
            }
        }
    }
    return names;
}

/// The modules and keywords that can stand in place of a word with nothing before it.
void FileInsight::addWords(Completions& completions, const TokenContext& context) const {
    SymbolList& symbols = completions.symbols;
    const std::optional<CodeSymbol> self = classAt(completions.begin);
    if (self && !context.namesClass(context.word()) && !file_.localsAt(completions.begin, {})) {
        // Between the methods, any other word is a new field.
        symbols = {keyword("function"), keyword("end"), keyword("is"), keyword("forward")};
        return;
    }
    for (CodeSymbol& module : modules_.modulesInUse(completions.begin)) {
        // No native module has classes.
        if (module.declaration || !context.namesClass(context.word())) {
            symbols.push_back(std::move(module));
        }
    }
    if (!completions.isNameOnly) {
        addAll(symbols, keywords(context.isOperand(context.word())));
        addAll(symbols, self && !self->type.empty() ? SymbolList{keyword("super")} : SymbolList());
    }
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
        symbols = modules_.usableModules();
        for (const Import& import : file_.imports()) {
            std::erase_if(symbols, [&](const CodeSymbol& module) {
                return module.module == lowerCase(import.module.text) && import.module.span.begin < span.begin;
            });
        }
    } else {
        const Reference::Prefix prefix = context.prefixOf(word);
        const bool isMember = context.objectOf(word) >= 0 || context.castOf(word) >= 0;
        const bool namesFunction = context.namesFunction(word);
        completions.isNarrow = isMember || prefix == Reference::Prefix::Own;
        completions.isNameOnly = namesFunction || context.namesClass(word);
        symbols = namesFor(context, word, span.begin);
        std::erase_if(symbols, [&](const CodeSymbol& symbol) {
            // A variable that only this very word declares is no suggestion.
            const bool isItself = symbol.declaration && symbol.declaration->source.get() == &file_.source() &&
                                  symbol.declaration->span.begin == span.begin;
            return isItself || (namesFunction && symbol.kind != CodeSymbol::Kind::Function);
        });
        if (prefix == Reference::Prefix::None && !isMember) {
            addWords(completions, context);
        }
    }
    dropHidden(symbols);
    return completions;
}

std::optional<CodeSymbol> FileInsight::meaningOf(const TokenContext& context, int word, bool wantsFunction,
                                                 int depth) const {
    const std::string name(context.textOf(word));
    std::optional<CodeSymbol> second;
    for (CodeSymbol& symbol : namesFor(context, word, UINT32_MAX, depth)) {
        if (symbol.name == name && symbol.isCallable() == wantsFunction) {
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
    if (!function || !function->isCallable()) {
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
    std::optional<CodeSymbol> symbol;
    const bool leadsDot = isPlain && context.following() == TokenKind::Dot && context.castOf(word) < 0;
    const bool isInHeader = leadsDot && context.namesFunction(word) && context.declares(word);
    if (context.isInUse(word) || (leadsDot && !isInHeader && !classOf(context, word, 0))) {
        symbol = modules_.moduleSymbol(KnownModules::moduleNamedBy(text, file_));
    }
    if (!symbol && !context.isInUse(word)) {
        symbol = meaningOf(context, word,
                           context.following() == TokenKind::LeftParen || context.namesFunction(word) ||
                               (context.declares(word) && context.textOf(word - 1) == "class"));
    }
    return symbol ? std::optional(Mention{context.spanOf(word), std::move(*symbol)}) : std::nullopt;
}

} // namespace

std::unique_ptr<Insight> readInsight(std::shared_ptr<const Source> source, bool isModule, ModuleSupply modules) {
    return std::make_unique<FileInsight>(std::move(source), isModule, std::move(modules));
}

} // namespace mshell::m

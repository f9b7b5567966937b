#include "interpreter/m/assist/known_modules.h"

#include "interpreter/m/assist/library_symbols.h"
#include "interpreter/m/module.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <algorithm>
#include <set>

namespace mshell::m {

void addAll(SymbolList& list, SymbolList more) {
    std::ranges::move(more, std::back_inserter(list));
}

bool isPlainName(std::string_view text) {
    const Token token = Lexer(text).next();
    return token.kind == TokenKind::Name && token.span.begin == 0 && token.span.end == text.size();
}

const ParsedFile* KnownModules::moduleFile(const std::string& name) const {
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

std::string KnownModules::moduleNamedBy(std::string_view prefix, const ParsedFile& from) {
    std::string name = lowerCase(prefix);
    for (const Import& import : from.imports()) {
        if (import.alias && lowerCase(import.alias->text) == name) {
            return lowerCase(import.module.text);
        }
    }
    return name;
}

std::optional<CodeSymbol> KnownModules::moduleSymbol(const std::string& name) const {
    if (const NativeModule* native = supply_.library->find(name)) {
        return symbolOf(*native);
    }
    const ParsedFile* file = moduleFile(name);
    return file != nullptr ? std::optional(file->asModule(name)) : std::nullopt;
}

SymbolList KnownModules::membersOfModule(const std::string& name) const {
    SymbolList members;
    if (const NativeModule* native = supply_.library->find(name)) {
        members = membersOf(*native);
    } else if (const ParsedFile* file = moduleFile(name)) {
        members = file->globals();
        addAll(members, file->functions());
        addAll(members, classesIn(*file));
    }
    for (CodeSymbol& member : members) {
        member.module = name;
    }
    return members;
}

SymbolList KnownModules::usableModules() const {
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

SymbolList KnownModules::modulesInUse(std::uint32_t before) const {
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

const ParsedFile& KnownModules::fileOf(const CodeSymbol& symbol) const {
    const ParsedFile* file = symbol.module.empty() ? nullptr : moduleFile(symbol.module);
    return file != nullptr ? *file : file_;
}

SymbolList KnownModules::classesIn(const ParsedFile& file, std::uint32_t before) const {
    const auto named =
        std::ranges::find_if(moduleFiles_, [&](const auto& entry) { return entry.second && &*entry.second == &file; });
    SymbolList classes = file.classes(before);
    for (CodeSymbol& symbol : classes) {
        symbol.module = named != moduleFiles_.end() ? named->first : "";
        std::optional<CodeSymbol> ancestor = symbol;
        for (int depth = 0; ancestor && ancestor->forms.empty(); ++depth) {
            ancestor = depth < maxClassDepth ? typeOf(*ancestor) : std::nullopt;
        }
        symbol.forms = ancestor ? ancestor->forms : std::vector<CodeSymbol::Form>(1);
    }
    return classes;
}

std::optional<CodeSymbol> KnownModules::typeOf(const CodeSymbol& symbol) const {
    const std::string_view written = symbol.type;
    const std::size_t dot = written.rfind('.');
    const bool hasModule = dot != std::string_view::npos && !written.starts_with('.');
    const ParsedFile& from = fileOf(symbol);
    const std::string module = hasModule ? moduleNamedBy(written.substr(0, dot), from) : symbol.module;
    const ParsedFile* file = hasModule ? moduleFile(module) : &from;
    std::optional<CodeSymbol> type = file != nullptr ? file->classNamed(written.substr(dot + 1)) : std::nullopt;
    if (type) {
        type->module = module;
    }
    return type;
}

SymbolList KnownModules::membersOfClass(std::optional<CodeSymbol> type) const {
    SymbolList members;
    // In unfinished code, classes may inherit in a circle.
    for (std::set<std::string> seen; type && seen.insert(type->module + "." + type->name).second;
         type = typeOf(*type)) {
        for (CodeSymbol& member : fileOf(*type).membersOf(type->name)) {
            member.module = type->module;
            members.push_back(std::move(member));
        }
    }
    return members;
}

} // namespace mshell::m

#include "interpreter/m/shell_completion.h"

#include "interpreter/m/simple_call.h"

#include <set>

namespace mshell::m {
namespace {

using NameSet = std::set<std::string, std::less<>>;

void addMembers(const NativeModule& module, NameSet& names) {
    for (const NativeFunction& function : module.functions()) {
        names.emplace(function.name());
    }
    for (const NativeConstant& constant : module.constants()) {
        names.emplace(constant.name);
    }
}

void addMembers(const Module& module, NameSet& names) {
    if (module.native != nullptr) {
        addMembers(*module.native, names);
    }
    for (const auto& entry : module.globals) {
        names.emplace(entry.first);
    }
    for (const auto& entry : module.functions) {
        names.emplace(entry.first);
    }
    for (const auto& entry : module.classes) {
        names.emplace(entry.first);
    }
}

void addMembers(const DeclaredClass& type, NameSet& names) {
    for (const DeclaredClass::Field& field : type.fields.all()) {
        names.insert(field.name);
    }
    for (const DeclaredClass::Method& method : type.methods.all()) {
        names.insert(method.name);
    }
}

/// The class of a global and the fields behind it, as in `a.b.c`, which ends with the token `last`.
ClassType classOfPath(std::string_view line, const std::vector<Token>& tokens, std::size_t last, const Module& script) {
    const auto textOf = [&](std::size_t index) {
        return line.substr(tokens[index].span.begin, tokens[index].span.end - tokens[index].span.begin);
    };
    std::size_t next = last;
    while (next >= 2 && tokens[next - 1].kind == TokenKind::Dot && tokens[next - 2].kind == TokenKind::Name) {
        next -= 2;
    }
    const auto typeIn = [&](const Module* module) {
        return module != nullptr && module->globals.contains(textOf(next)) ? module->globals.at(textOf(next)).type
                                                                           : nullptr;
    };
    ClassType type = typeIn(&script);
    if (type == nullptr && next < last) {
        const Module* owner = ownerIn(script, {{}, Reference::Prefix::Module, {textOf(next)}});
        next += 2;
        type = typeIn(owner);
    }
    for (next += 2; type != nullptr && next <= last; next += 2) {
        const DeclaredClass::Field* field = type->fields.find(textOf(next));
        type = field != nullptr ? field->type : nullptr;
    }
    return type;
}

void addWordsAndPrefixes(const Module& script, NameSet& names) {
    names.insert({"class", "print"});
    for (auto kind = static_cast<int>(TokenKind::And); isReservedWord(static_cast<TokenKind>(kind)); ++kind) {
        names.emplace(spellingOf(static_cast<TokenKind>(kind)));
    }
    for (const auto& entry : script.used) {
        names.insert(entry.first + ".");
    }
}

/// `before` holds the tokens of the line before the word, of which there may be none.
NameSet namesAfter(std::string_view line, const std::vector<Token>& before, const Module& script,
                   const Library& library) {
    NameSet names;
    const auto kindAt = [&](std::size_t back) {
        return back <= before.size() ? before[before.size() - back].kind : TokenKind::EndOfFile;
    };
    if (!before.empty() && before.front().kind == TokenKind::Use && kindAt(1) != TokenKind::As) {
        for (const NativeModule& module : library.modules) {
            names.emplace(module.name());
        }
        names.erase("");
    } else if (kindAt(1) == TokenKind::Dot && kindAt(2) == TokenKind::Name) {
        const Span prefix = before[before.size() - 2].span;
        const Reference member{{}, Reference::Prefix::Module, {line.substr(prefix.begin, prefix.end - prefix.begin)}};
        if (const ClassType type = classOfPath(line, before, before.size() - 2, script)) {
            addMembers(*type, names);
        } else if (const Module* owner = ownerIn(script, member)) {
            addMembers(*owner, names);
        }
    } else {
        addMembers(script, names);
        addMembers(*library.find(""), names);
        if (kindAt(1) != TokenKind::Dot && kindAt(1) != TokenKind::DotDot) {
            addWordsAndPrefixes(script, names);
        }
    }
    return names;
}

std::string withoutQuotes(std::string_view literal) {
    std::string text;
    for (std::size_t offset = 1; offset < literal.size() && literal[offset] != literal.front(); ++offset) {
        offset += literal[offset] == '\\' && offset + 1 < literal.size() ? 1 : 0;
        text += literal[offset];
    }
    return text;
}

} // namespace

LineCompletions completeName(std::string_view line, const Module& script, const Library& library) {
    std::vector<Token> tokens;
    Lexer lexer(line);
    for (Token token = lexer.next(); token.kind != TokenKind::EndOfFile; token = lexer.next()) {
        tokens.push_back(token);
    }
    LineCompletions completions{line.size()};
    if (!tokens.empty() && tokens.back().span.end == line.size()) {
        const TokenKind last = tokens.back().kind;
        if (last == TokenKind::Name || isReservedWord(last)) {
            completions.start = tokens.back().span.begin;
            tokens.pop_back();
        } else if (last < TokenKind::And) {
            // A number, a string, a comment or a fault.
            return completions;
        }
    }
    const std::string_view word = line.substr(completions.start);
    for (const std::string& name : namesAfter(line, tokens, script, library)) {
        // A name that starts with `_` is somebody's helper, and is offered only to who asks for that.
        if (name.starts_with(word) && !(word.empty() && name.starts_with('_'))) {
            completions.candidates.push_back(name);
        }
    }
    return completions;
}

LineCompletions completePath(std::string_view line, std::size_t offset,
                             const InteractiveCompiler::FileLister& listFiles) {
    LineCompletions completions{offset};
    bool isQuoted = false;
    while (offset < line.size()) {
        completions.start = std::min(line.find_first_not_of(" \t", offset), line.size());
        const std::string_view rest = line.substr(completions.start);
        isQuoted = rest.starts_with('"') || rest.starts_with('\'');
        offset = completions.start +
                 (isQuoted ? Lexer(rest).next().span.end : std::min(rest.find_first_of(" \t"), rest.size()));
    }
    const std::string_view word = line.substr(completions.start);
    if (isQuoted || word.find('/') == std::string_view::npos) {
        for (const std::string& path : listFiles(isQuoted ? withoutQuotes(word) : std::string(word))) {
            completions.candidates.push_back(simpleSpellingOf(path));
        }
    }
    return completions;
}

} // namespace mshell::m

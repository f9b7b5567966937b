#include "interpreter/m/assist/library_symbols.h"

#include "interpreter/m/lexer.h"
#include "interpreter/m/version.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"

#include <algorithm>
#include <array>

namespace mshell::m {
namespace {

struct Usage {
    std::string_view word;
    std::string_view form;
    std::string_view help;
};

constexpr auto usages = std::to_array<Usage>({
    {"break", "break", "Leaves the innermost loop."},
    {"case", "case x in 1, 2: … else … end", "Runs the first branch that lists the value."},
    {"class", "class Name is Base  fields  methods  end",
     "Declares a class. `Name(…)` makes an instance, and runs its `init`. Needs m 3."},
    {"const", "const NAME=value", "Makes a variable that cannot be changed."},
    {"do", "do … until condition", "Repeats until the condition holds, and runs at least once."},
    {"for", "for i=1 to 9 by 2 do … end", "Counts through a range. `for element in array do` visits each element."},
    {"forward", "function name(a) forward", "Lets a function be called above its body."},
    {"function", "function name(a, b=1) … end", "Declares a function. Inside it, a global is written `..name`."},
    {"if", "if a then … elsif b then … else … end", "Runs the first branch whose condition holds."},
    {"is", "value is Name", "Whether the value is an instance of the class, or of one that inherits from it."},
    {"print", "print a, b", "Writes values to the console, on one line."},
    {"return", "return value", "Ends the function, with this result."},
    {"super", "super.name(a)", "Calls the method that the class has inherited."},
    {"throw", "throw value", "Jumps to the nearest `catch`, or ends the script."},
    {"try", "try … catch e by … end", "Handles what is thrown inside it."},
    {"use", "use module, try other as o", "Loads modules. With `try`, one may be missing."},
    {"while", "while condition do … end", "Repeats as long as the condition holds."},
});

std::string valueOf(const NativeConstant& constant) {
    const auto* literal = std::get_if<Literal>(&constant.value);
    if (const auto* text = std::get_if<std::u16string>(literal)) {
        return '"' + toUtf8(*text) + '"';
    }
    const auto* number = std::get_if<double>(literal);
    return number != nullptr ? printedNumber(*number) : "";
}

/// The lexer has just given the opening bracket.
CodeSymbol::Form readForm(Lexer& lexer, std::string_view text) {
    using enum TokenKind;
    CodeSymbol::Form form;
    Span parameter;
    for (int depth = 1; depth > 0;) {
        const auto [kind, span, startsLine, isForeign] = lexer.next();
        depth += kind == LeftParen || kind == LeftBracket ? 1 : kind == RightParen || kind == RightBracket ? -1 : 0;
        depth = kind == EndOfFile || kind == Semicolon || kind == End ? 0 : depth;
        if (depth > 1 || (depth == 1 && kind != Comma && kind != Comment)) {
            parameter = parameter.end == 0 ? span : parameter.to(span);
        } else if (parameter.end != 0 && kind != Comment) {
            form.emplace_back(text.substr(parameter.begin, parameter.end - parameter.begin));
            parameter = {};
        }
    }
    return form;
}

} // namespace

std::string helpWithVersion(std::string_view help, double version) {
    return std::string(help) + (version > oldestVersion ? " Needs " + versionName(version) + "." : "");
}

CodeSymbol symbolOf(const NativeModule& module) {
    const std::string name(module.name());
    return {.kind = CodeSymbol::Kind::Module,
            .name = name,
            .module = name,
            .help = helpWithVersion(module.help(), module.version())};
}

std::vector<CodeSymbol> membersOf(const NativeModule& module) {
    std::vector<CodeSymbol> members;
    for (const NativeFunction& function : module.functions()) {
        members.push_back({.kind = CodeSymbol::Kind::Function,
                           .name = std::string(function.name()),
                           .module = std::string(module.name()),
                           .forms = formsIn(function.signature()),
                           .help = helpWithVersion(function.help(), function.version()),
                           .needs = function.needs()});
    }
    std::ranges::sort(members, {}, &CodeSymbol::name);
    for (const NativeConstant& constant : module.constants()) {
        const auto* getter = std::get_if<NativeFunction>(&constant.value);
        members.push_back({.kind = CodeSymbol::Kind::Constant,
                           .name = std::string(constant.name),
                           .module = std::string(module.name()),
                           .detail = valueOf(constant),
                           .help = helpWithVersion(constant.help, constant.version),
                           .needs = getter != nullptr ? getter->needs() : Needs()});
    }
    return members;
}

CodeSymbol keyword(std::string_view word) {
    CodeSymbol symbol{CodeSymbol::Kind::Keyword, std::string(word)};
    if (const auto* usage = std::ranges::find(usages, word, &Usage::word); usage != usages.end()) {
        symbol.detail = usage->form;
        symbol.help = usage->help;
    }
    return symbol;
}

std::vector<CodeSymbol> keywords(bool operandsOnly) {
    if (operandsOnly) {
        return {keyword("true"), keyword("false"), keyword("null"), keyword("not")};
    }
    std::vector<CodeSymbol> all{keyword("print"), keyword("class"), keyword("is")};
    for (auto kind = static_cast<int>(TokenKind::And); isReservedWord(static_cast<TokenKind>(kind)); ++kind) {
        all.push_back(keyword(spellingOf(static_cast<TokenKind>(kind))));
    }
    return all;
}

std::vector<CodeSymbol::Form> formsIn(std::string_view text) {
    std::vector<CodeSymbol::Form> forms;
    Lexer lexer(text);
    do {
        lexer.next();
        forms.push_back(lexer.next().kind == TokenKind::LeftParen ? readForm(lexer, text) : CodeSymbol::Form());
    } while (lexer.next().kind == TokenKind::Bar);
    return forms;
}

} // namespace mshell::m

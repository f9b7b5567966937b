#pragma once

#include "interpreter/vm/native_module.h"
#include "interpreter/vm/source.h"

// What an editor learns about a text, in terms that hold for any language.
namespace mshell {

enum class Ink : std::uint8_t { Plain, Keyword, Constant, String, Escape, Comment, Operator, Function, Module, Fault };

/// One line, read with nothing but the state that the line above left.
struct LineScan {
    struct Stretch {
        Span span;
        Ink ink;
    };

    /// A later one covers an earlier.
    std::vector<Stretch> stretches;
    /// For the next line. It is 0 where nothing is open.
    int state = 0;
    /// How many blocks, brackets and comments are open.
    int depthAtStart = 0;
    int depthAtEnd = 0;
};

/// Something that has a name.
struct CodeSymbol {
    /// The nearer come first.
    enum class Kind : std::uint8_t { Local, Field, Global, Constant, Keyword, Function, Class, Module };
    /// The parameters of one way to call a function, each with its default. `...` stands for any number more.
    using Form = std::vector<std::string>;

    Kind kind = Kind::Local;
    std::string name;
    /// The module that it belongs to or, for a module and its aliases, that it is. Empty for builtins and the file's
    /// own.
    std::string module;
    std::vector<Form> forms;
    /// A constant's value, or how a keyword is used.
    std::string detail;
    /// Plain text, with code in backquotes.
    std::string help;
    Needs needs;
    /// Keywords and what the library offers have none.
    std::optional<Location> declaration;
    /// The class of a field or a method.
    std::string owner;
    /// The class that a variable, a field or a result is declared with, as it is written there.
    std::string type;

    bool isCallable() const { return kind == Kind::Function || kind == Kind::Class; }
};

struct Completions {
    /// Where the word that they replace begins.
    std::uint32_t begin = 0;
    std::vector<CodeSymbol> symbols;
    /// Few things can stand here, as after `module.`, so they are worth showing before a letter is typed.
    bool isNarrow = false;
    /// A function is not called here, and a module is not looked into.
    bool isNameOnly = false;
};

struct CallTip {
    CodeSymbol function;
    /// Where the function's name begins.
    std::uint32_t begin = 0;
    /// From 0.
    int argument = 0;
};

/// A name in a text, and what it means there.
struct Mention {
    Span span;
    CodeSymbol symbol;
};

struct OutlineEntry {
    CodeSymbol symbol;
    Span extent;
    /// It is listed under the last entry before it that is no member.
    bool isMember = false;
};

/// How to number lines anew, in a language whose lines have numbers.
struct Renumbering {
    int first = 10;
    int step = 10;
    /// The lines that this touches get new numbers.
    Span lines{0, UINT32_MAX};
};

/// What is known of one text, however unfinished it is.
class Insight {
public:
    virtual ~Insight() = default;

    /// In the order of the text.
    virtual std::vector<OutlineEntry> outline() const = 0;
    /// All that may stand in place of the word that ends at the offset, whatever its letters so far.
    virtual Completions completionsAt(std::uint32_t offset) const = 0;
    /// The innermost call whose arguments the offset is among.
    virtual std::optional<CallTip> callAt(std::uint32_t offset) const = 0;
    /// The name that the offset is in or at the end of.
    virtual std::optional<Mention> mentionAt(std::uint32_t offset) const = 0;
};

} // namespace mshell

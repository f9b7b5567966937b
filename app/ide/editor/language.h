#pragma once

#include "interpreter/runtime/text_encoding.h"
#include "interpreter/vm/assistance.h"
#include "interpreter/vm/compilation.h"

#include <QString>

#include <functional>

namespace mshell {

class LineNumbering;
class ScriptLanguage;
class ScriptLoader;

/// Where the files come from that a text uses.
struct Surroundings {
    ScriptLoader& loader;
    /// Is asked about each of them, and returns its text if an editor has changed that and not saved it.
    std::function<std::optional<std::string>(const QString& path)> unsavedText;
};

/// All that the editor needs of a programming language. A `text` in the first group may begin at any line before which
/// nothing is open. Only that group is used while a key is handled.
class Language {
public:
    struct Formatted {
        std::string text;
        /// If there are any, there is no text.
        std::vector<Diagnostic> errors;
    };
    struct LibraryPage {
        CodeSymbol module;
        std::vector<CodeSymbol> members;
    };

    /// What the shell's dock shows before a shell has started.
    struct ShellWords {
        QString prompt;
        QString hint;
    };

    virtual ~Language() = default;

    virtual LineScan scanLine(std::string_view line, int state) const = 0;
    /// The brackets or block words that belong together with the one at the offset.
    virtual std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) const = 0;
    /// Nothing if the language has no opinion.
    virtual std::optional<int> indentOfLastLine(std::string_view text) const = 0;
    /// Whether a line should be indented anew, now that this much of it has been typed.
    virtual bool changesIndent(std::string_view typed) const = 0;
    virtual std::string_view lineComment() const = 0;
    /// Whether a word means the same in any letter case.
    virtual bool ignoresCase() const { return false; }
    /// Null unless its lines have numbers.
    virtual const LineNumbering* numbering() const { return nullptr; }

    virtual Formatted format(const Source& source) const = 0;
    /// What `mshell check` says.
    virtual Review check(const Source& source, const Surroundings& surroundings) const = 0;
    virtual std::unique_ptr<Insight> read(std::shared_ptr<const Source> source,
                                          const Surroundings& surroundings) const = 0;
    virtual std::vector<LibraryPage> library() const = 0;

    /// What runs it.
    virtual const ScriptLanguage& script() const = 0;
    /// As a file dialog takes it: `Pictures (*.png *.gif)`.
    virtual QString fileFilter() const = 0;
    /// How a file's bytes are text.
    virtual TextFormat formatOf(std::string_view bytes) const { return detectFormat(bytes); }
    /// Whether `formatOf` can ever find this encoding.
    virtual bool reads(Encoding encoding) const { return encoding != Encoding::Latin1Cyrillic; }
    /// The text of a file that holds tokens. Nothing for any other. Throws UserError if it is damaged.
    virtual std::optional<std::string> untokenise(const QString& /*path*/, const std::string& /*bytes*/) const {
        return std::nullopt;
    }
    virtual ShellWords shellWords() const = 0;
};

/// For a language whose lines start with their numbers.
class LineNumbering {
public:
    virtual ~LineNumbering() = default;

    virtual int highest() const = 0;
    /// What refers to a line changes with it. Warnings come with a new text, and tell what could not be changed.
    virtual Language::Formatted renumber(const std::shared_ptr<const Source>& source, Renumbering wanted) const = 0;
};

/// The first is the usual one, m.
const std::vector<const Language*>& languages();
/// By the file's name. Null for plain text.
const Language* languageFor(const QString& path);
const Language& languageOrUsual(const QString& path);
const Language& mLanguage();
const Language& basicLanguage();

} // namespace mshell

#pragma once

#include "interpreter/basic/parser.h"
#include "interpreter/vm/diagnostic.h"

#include <map>

namespace mshell::basic {

/// The two kinds of tokenised file.
enum class Edition : std::uint8_t { Classic, Community };

/// A text as Mobile BASIC reads it: as if its lines were typed one after the other.
struct Listing {
    static constexpr std::size_t mostErrors = 100;
    static constexpr std::size_t mostBytes = std::size_t{4} << 20;

    /// `knownArrays` are those of lines that were read earlier.
    explicit Listing(std::shared_ptr<const Source> text, NameSet knownArrays = {});

    /// It has no text, and one error in that line.
    static Listing unreadable(const std::string& path, int line, Fault fault, const std::string& reason);
    static std::string sizeLimitText();

    /// The lines with no number, and then the program.
    std::vector<const Line*> effective() const;
    /// The numbered lines that count, in their order.
    std::vector<const Line*> program() const;
    /// Null if there is none.
    const Line* find(int number) const;
    /// The one that has this byte of the source. Null if there is none.
    const Line* lineAt(std::uint32_t offset) const;
    /// As LIST shows it: with its own spacing, and its words in upper case.
    std::string listed(const Line& line) const;
    /// The program's lines in that range, with a line end after each.
    std::string listed(int first = 0, int last = Line::highestNumber) const;
    /// All lines as they stand in the text, with a line end after each.
    std::string typed() const;

    std::shared_ptr<const Source> source;
    /// All that are not blank, as they stand in the text.
    std::vector<Line> lines;
    /// Both have positions in `lines`.
    std::map<int, std::size_t> numbered;
    std::vector<std::size_t> unnumbered;
    /// The names after DIM.
    NameSet arrays;
    /// That of the file that it was read from, if that was tokenised.
    std::optional<Edition> edition;

    /// At most one for each line.
    std::vector<Diagnostic> errors;
    SyntaxFault firstFault;

private:
    void lex();
    void noteError(const Line& line, const SyntaxFault& fault);
    void enter(std::size_t position);
};

} // namespace mshell::basic

#include "interpreter/basic/listing.h"

#include <algorithm>

namespace mshell::basic {
namespace {

std::string_view startOf(std::string_view text) {
    constexpr std::size_t longest = 24;
    std::size_t length = 0;
    while (length < text.size() && static_cast<unsigned char>(text[length]) >= ' ' &&
           (length < longest || isUtf8Continuation(text[length]))) {
        ++length;
    }
    return text.substr(0, length);
}

} // namespace

Listing::Listing(std::shared_ptr<const Source> text, NameSet knownArrays)
    : source(std::move(text)), arrays(std::move(knownArrays)) {
    lex();
    bool hidesKeyword = false;
    for (const Line& line : lines) {
        for (std::size_t index = 1; index < line.tokens.size(); ++index) {
            if (const Token& name = line.tokens[index];
                line.tokens[index - 1].is(Word::Dim) && name.kind == Token::Kind::Name) {
                hidesKeyword = (arrays.insert(name.text).second && findKeyword(name.text) != nullptr) || hidesKeyword;
            }
        }
    }
    if (hidesKeyword) {
        lex();
    }
    for (std::size_t position = 0; position < lines.size(); ++position) {
        if (const std::optional<SyntaxFault> fault = parseLine(lines[position])) {
            noteError(lines[position], *fault);
        }
        enter(position);
    }
}

Listing Listing::unreadable(const std::string& path, int line, Fault fault, const std::string& reason) {
    Listing listing(std::make_shared<Source>(path, std::string(line - 1, '\n')));
    const auto offset = static_cast<std::uint32_t>(line - 1);
    listing.errors.push_back({{listing.source, {offset, offset}}, textOf(fault), noteOf(fault, reason)});
    listing.firstFault = {fault, {}, reason};
    return listing;
}

std::string Listing::sizeLimitText() {
    return "a listing may have at most " + std::to_string(mostBytes >> 20) + " MiB";
}

void Listing::lex() {
    lines.clear();
    // Editors for DOS ended a file with Ctrl-Z.
    const auto end = static_cast<std::uint32_t>(source->text().find_last_not_of("\x1a\r\n") + 1);
    for (int number = source->text().starts_with("#!") ? 2 : 1, last = source->lineOf(end); number <= last; ++number) {
        Span span = source->lineSpan(number);
        span.end = std::min(span.end, end);
        if (std::vector<Token> tokens = lexLine(source->text(span), span.begin, arrays); !tokens.empty()) {
            span = tokens.front().span.to(tokens.back().span);
            lines.push_back({std::nullopt, span, std::move(tokens)});
        }
    }
}

void Listing::noteError(const Line& line, const SyntaxFault& fault) {
    firstFault = errors.empty() ? fault : firstFault;
    if (errors.size() < mostErrors) {
        const std::string_view rest = startOf(source->text({fault.span.begin, line.span.end}));
        const std::string place = rest.empty() ? "" : " near " + inBackquotes(rest);
        errors.push_back({{source, fault.span}, textOf(fault.fault) + place, noteOf(fault.fault, fault.detail)});
    }
}

void Listing::enter(std::size_t position) {
    const Line& line = lines[position];
    if (line.number && line.isRemoval()) {
        numbered.erase(*line.number);
    } else if (line.number) {
        numbered[*line.number] = position;
    } else if (line.tokens.size() == 1 && line.tokens.front().is(Word::New) && position + 1 < lines.size()) {
        // The lines that follow must outlast it, so it cannot wait until they have all been read.
        numbered.clear();
    } else {
        unnumbered.push_back(position);
    }
}

std::vector<const Line*> Listing::program() const {
    std::vector<const Line*> ordered;
    ordered.reserve(numbered.size());
    for (const auto& entry : numbered) {
        ordered.push_back(&lines[entry.second]);
    }
    return ordered;
}

std::vector<const Line*> Listing::effective() const {
    std::vector<const Line*> all(unnumbered.size());
    std::ranges::transform(unnumbered, all.begin(), [this](std::size_t position) { return &lines[position]; });
    std::ranges::copy(program(), std::back_inserter(all));
    return all;
}

const Line* Listing::lineAt(std::uint32_t offset) const {
    const auto found = std::ranges::lower_bound(lines, offset, {}, [](const Line& line) { return line.span.end; });
    return found != lines.end() && found->span.begin <= offset ? &*found : nullptr;
}

const Line* Listing::find(int number) const {
    const auto found = numbered.find(number);
    return found != numbered.end() ? &lines[found->second] : nullptr;
}

std::string Listing::listed(const Line& line) const {
    std::string text;
    std::uint32_t copied = line.span.begin;
    for (const Token& token : line.tokens) {
        const std::string_view spelled = source->text(token.span);
        const bool touchesNumber = line.number && &token == line.tokens.data() + 1 && copied == token.span.begin;
        text += touchesNumber ? " " : source->text({copied, token.span.begin});
        const bool isText = token.kind == Token::Kind::String || token.kind == Token::Kind::Rest;
        text += isText ? std::string(spelled) : upperCase(spelled);
        copied = token.span.end;
    }
    return text;
}

std::string Listing::listed(int first, int last) const {
    std::string text;
    for (auto entry = numbered.lower_bound(first); entry != numbered.end() && entry->first <= last; ++entry) {
        text += listed(lines[entry->second]) + '\n';
    }
    return text;
}

std::string Listing::typed() const {
    std::string text;
    for (const Line& line : lines) {
        text.append(source->text(line.span)) += '\n';
    }
    return text;
}

} // namespace mshell::basic

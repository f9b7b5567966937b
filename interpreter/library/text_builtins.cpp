#include "interpreter/library/builtins.h"
#include "interpreter/library/text_search.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/call.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mshell {
namespace {

using Text = std::u16string_view;

constexpr std::size_t none = Text::npos;

bool isBlank(char16_t unit) {
    return unit <= u' ';
}

Text trimmed(Text text) {
    text.remove_prefix(std::ranges::find_if_not(text, isBlank) - text.begin());
    text.remove_suffix(std::find_if_not(text.rbegin(), text.rend(), isBlank) - text.rbegin());
    return text;
}

std::size_t positionArgument(const Call& call, int index, std::size_t last) {
    return call.integerIn(index, 0, static_cast<std::int64_t>(last), Error::ExcStringPosOutOfRange);
}

/// The arguments `start` and `length`, which reaches to the end if it is left out.
std::pair<std::size_t, std::size_t> rangeArguments(const Call& call, Text text) {
    const std::size_t start = positionArgument(call, 1, text.size());
    return {start, call.has(2) ? positionArgument(call, 2, text.size() - start) : text.size() - start};
}

Value positionValue(std::size_t position) {
    return position == none ? Value(-1) : Value(position);
}

/// `text` with enough of `filler` put in at `where` to make it `width` long.
Value padded(const Call& call, Text text, std::int64_t width, std::size_t where, char16_t filler) {
    call.heap().requirePossible(static_cast<double>(width) * sizeof(char16_t));
    const std::size_t padding = std::max<std::int64_t>(0, width - std::ssize(text));
    String* result = String::createUnfilled(call.heap(), text.size() + padding);
    char16_t* out = std::copy_n(text.begin(), where, result->data());
    std::copy(text.begin() + where, text.end(), std::fill_n(out, padding, filler));
    return result;
}

Value aligned(const Call& call, Text text, std::int64_t width) {
    return padded(call, text, std::abs(width), width < 0 ? text.size() : 0, u' ');
}

char16_t unitOf(double code) {
    if (!(code > -1 && code < 0x10000)) {
        throw ScriptError(Error::ExcValueOutOfRange, "a character code is from 0 to 65535, not " + printedNumber(code));
    }
    return static_cast<char16_t>(code);
}

Value character(Call& call) {
    const Value argument = call[0];
    if (argument.isNumber()) {
        const char16_t unit = unitOf(argument.asNumber());
        return call.newString({&unit, 1});
    }
    const std::span<const Value> codes = call.array(0).elements();
    String* result = String::createUnfilled(call.heap(), codes.size());
    std::ranges::transform(codes, result->data(), [](Value code) { return unitOf(numberOf(code)); });
    return result;
}

Value code(Call& call) {
    const Text text = call.text(0);
    if (call.has(1)) {
        return text[call.integerIn(1, 0, std::ssize(text) - 1, Error::ExcStringPosOutOfRange)];
    }
    Array* codes = Array::filled(call.heap(), text.size(), {});
    std::ranges::copy(text, codes->elements().begin());
    return codes;
}

Value quickCode(Value text, Value position) {
    const bool isInside = text.isString() && position.isIndex() && position.asIndex() < text.asString()->length();
    return isInside ? Value(text.asString()->view()[position.asIndex()]) : Value();
}

Value collate(Call& call) {
    const Text left = call.text(0);
    const Text right = call.text(1);
    call.spend(left.size() + right.size());
    return call.process().moduleState<Collator>().compare(left, right);
}

Value deleteRange(Call& call) {
    const Text text = call.text(0);
    const auto [start, length] = rangeArguments(call, text);
    if (start == 0 || start + length == text.size()) {
        return String::partOf(call.heap(), call.string(0), start == 0 ? text.substr(length) : text.substr(0, start));
    }
    String* result = String::createUnfilled(call.heap(), text.size() - length);
    std::ranges::copy(text.substr(start + length), std::copy_n(text.begin(), start, result->data()));
    return result;
}

Value signedNumber(Call& call, std::optional<double> (*parse)(std::string_view)) {
    call.spend(call.text(0).size());
    Text text = trimmed(call.text(0));
    const bool isNegative = text.starts_with(u'-');
    text.remove_prefix(isNegative || text.starts_with(u'+') ? 1 : 0);
    const auto number = parse(toUtf8(text));
    if (!number) {
        call.throwBadArgument(0, Error::ExcInvalidNumber);
    }
    return isNegative ? -*number : *number;
}

Value num(Call& call) {
    // Up to this many digits the sum is exact.
    constexpr std::size_t mostDigits = 15;
    const Text text = call.text(0);
    const auto isDigit = [](char16_t unit) { return unit >= u'0' && unit <= u'9'; };
    if (text.empty() || text.size() > mostDigits || !std::ranges::all_of(text, isDigit)) {
        return signedNumber(call, parseNumberLiteral);
    }
    return std::accumulate(text.begin(), text.end(), std::int64_t{0},
                           [](std::int64_t sum, char16_t digit) { return 10 * sum + (digit - u'0'); });
}

Value hexstr(Call& call) {
    if (!std::isfinite(call.number(0))) {
        call.throwBadArgument(0, Error::ErrArgument);
    }
    const std::u16string text = toUtf16(hexText(call.number(0)));
    return padded(call, text, call.integer(1), text.starts_with(u'-') ? 1 : 0, u'0');
}

/// Folds only a window at a time, each twice as long as the last, so that a loop of searches stays linear.
std::size_t findFolded(Text text, Text pattern, std::size_t start) {
    const std::u16string foldedPattern = folded(pattern);
    for (std::size_t length = 2 * pattern.size() + 64;; length *= 2) {
        const std::size_t found = findForward(folded(text.substr(start, length)), foldedPattern, 0);
        if (found != none || start + length >= text.size()) {
            return found == none ? none : start + found;
        }
    }
}

std::size_t findFoldedBackward(Text text, Text pattern, std::size_t start) {
    const std::u16string foldedPattern = folded(pattern);
    for (std::size_t reach = pattern.size() + 64;; reach *= 2) {
        const std::size_t first = start - std::min(start, reach);
        const Text window = text.substr(first, start - first + pattern.size());
        const std::size_t found = findBackward(folded(window), foldedPattern, start - first);
        if (found != none || first == 0) {
            return found == none ? none : first + found;
        }
    }
}

Value index(Call& call) {
    const Text text = call.text(0);
    const Text pattern = call.text(1);
    const std::size_t start = positionArgument(call, 2, text.size());
    const std::size_t found = call.boolean(3) ? findFolded(text, pattern, start) : findForward(text, pattern, start);
    call.spend(std::min(found, text.size()) - start + pattern.size());
    return positionValue(found);
}

Value rindex(Call& call) {
    const Text text = call.text(0);
    const Text pattern = call.text(1);
    const std::int64_t last = std::ssize(text) - 1;
    const std::int64_t start = call.has(2) ? call.integerIn(2, -1, last, Error::ExcStringPosOutOfRange) : last;
    const bool isFolded = call.boolean(3);
    if (start < 0) {
        return -1;
    }
    const std::size_t found = isFolded ? findFoldedBackward(text, pattern, start) : findBackward(text, pattern, start);
    call.spend(start - (found == none ? 0 : found) + pattern.size());
    return positionValue(found);
}

template <LetterCase To>
Value withCase(Call& call) {
    const Text text = call.text(0);
    String* result = String::createUnfilled(call.heap(), text.size());
    mapCase(text, To, result->data());
    return result;
}

/// Calls `take` with each stretch before, between and after the separators.
template <class Take>
void forEachPiece(Text text, Text separator, Take take) {
    std::size_t start = 0;
    for (std::size_t found = 0; (found = findForward(text, separator, start)) != none;
         start = found + separator.size()) {
        take(text.substr(start, found - start), false);
    }
    take(text.substr(start), true);
}

Value replace(Call& call) {
    const Text text = call.text(0);
    const Text old = call.text(1);
    const Text replacement = call.text(2);
    if (old.empty()) {
        return call[0];
    }
    call.spend(text.size());
    std::size_t length = 0;
    forEachPiece(text, old,
                 [&](Text piece, bool isLast) { length += piece.size() + (isLast ? 0 : replacement.size()); });
    String* result = String::createUnfilled(call.heap(), length);
    char16_t* out = result->data();
    forEachPiece(text, old, [&](Text piece, bool isLast) {
        out = std::ranges::copy(piece, out).out;
        out = isLast ? out : std::ranges::copy(replacement, out).out;
    });
    return result;
}

Value split(Call& call) {
    const Text text = call.text(0);
    call.spend(text.size());
    Array* pieces = Array::create(call.heap());
    const auto add = [&](Text piece, bool /*isLast*/ = false) { pieces->append(call.heap(), call.newString(piece)); };
    if (!call.has(1)) {
        for (const char16_t* word = text.begin(); (word = std::find_if_not(word, text.end(), isBlank)) != text.end();) {
            const char16_t* end = std::find_if(word, text.end(), isBlank);
            add({word, end});
            word = end;
        }
    } else if (call.text(1).empty()) {
        call.throwBadArgument(1, Error::ErrArgument);
    } else {
        forEachPiece(text, call.text(1), add);
    }
    return pieces;
}

Value str(Call& call) {
    if (call.has(1) && std::isnan(call.number(1))) {
        call.throwBadArgument(1, Error::ExcValueOutOfRange);
    }
    if (!call.has(2)) {
        return aligned(call, ValueText(call[0], call.heap().textStyle()).view(), call.has(1) ? call.integer(1) : 0);
    }
    constexpr int mostDigits = 10'000;
    const double number = call.number(0);
    const std::int64_t width = call.integer(1);
    const auto decimals = static_cast<int>(call.integerIn(2, -mostDigits, mostDigits, Error::ExcValueOutOfRange));
    return aligned(call, toUtf16(decimals >= 0 ? fixedText(number, decimals) : scientificText(number, -decimals)),
                   width);
}

Value substr(Call& call) {
    const Text text = call.text(0);
    const auto [start, length] = rangeArguments(call, text);
    return String::partOf(call.heap(), call.string(0), text.substr(start, length));
}

Value trim(Call& call) {
    const Text text = trimmed(call.text(0));
    call.spend(call.text(0).size() - text.size());
    return String::partOf(call.heap(), call.string(0), text);
}

} // namespace

std::vector<NativeFunction> textBuiltins() {
    return {
        {"char(codes)", "The string with these character codes: an array of them, or a single one.", character},
        NativeFunction("code(text) | code(text, pos)",
                       "The codes of all characters as an array, or the code of the one at `pos`.", code)
            .withShortcut({2, quickCode}),
        {"collate(s1, s2)", "Compares as a dictionary does, giving -1, 0 or 1.", collate},
        {"delete(text, start) | delete(text, start, length)",
         "The text without a stretch, or without all from `start` on.", deleteRange},
        {"hexnum(text)", "Reads a hexadecimal integer, which may have a sign.",
         [](Call& call) { return signedNumber(call, parseHexDigits); }},
        {"hexstr(number, width=0)", "The integer part in hexadecimal, with zeros in front up to `width`.", hexstr},
        {"index(text, pattern, start=0, folded=false)",
         "Where `pattern` first occurs from `start` on, or -1. `folded` ignores case.", index},
        {"lower(text)", "The text in lower case.", withCase<LetterCase::Lower>},
        {"num(text)", "Reads a number that is written like a literal, and may have a sign.", num},
        {"replace(text, old, new)", "The text with `new` in place of every `old`.", replace},
        {"rindex(text, pattern, start=len(text)-1, folded=false)",
         "Where `pattern` last occurs up to `start`, or -1. `folded` ignores case.", rindex},
        {"split(text) | split(text, separator)", "The words of a text, or the pieces between its separators.", split},
        {"str(value, width=0) | str(number, width, decimals)",
         "The value as text, padded on the left, or for a negative `width` on the right. Negative `decimals` ask for "
         "that many digits with an exponent.",
         str},
        {"substr(text, start) | substr(text, start, length)", "A stretch of the text, or all from `start` on.", substr},
        {"trim(text)", "The text without blanks at its ends.", trim},
        {"upper(text)", "The text in upper case.", withCase<LetterCase::Upper>},
    };
}

} // namespace mshell

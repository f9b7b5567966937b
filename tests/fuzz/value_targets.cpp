#include "interpreter/library/saved_values.h"
#include "interpreter/library/time_text.h"
#include "interpreter/runtime/number_text.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"
#include "interpreter/runtime/value_text.h"
#include "tests/fuzz/target.h"

#include <QtEndian>

#include <cmath>

namespace mshell::fuzz {
namespace {

/// With the length and the checksum put right, or hardly any changed item would be read past them.
std::string resealed(std::string_view input) {
    std::string item(input);
    item.resize(std::max(item.size(), saved_values::headerBytes));
    std::uint32_t sum = 2166136261U;
    for (const char byte : std::string_view(item).substr(saved_values::headerBytes)) {
        sum = (sum ^ static_cast<std::uint8_t>(byte)) * 16777619U;
    }
    qToLittleEndian<quint32>(item.size() - saved_values::headerBytes, &item[saved_values::headerBytes - 8]);
    qToLittleEndian<quint32>(sum, &item[saved_values::headerBytes - 4]);
    return item;
}

void readSavedValue(std::string_view input) {
    const std::array classes{std::make_unique<Class>(Class{.name = "Node", .fields = {{"value"}, {"next"}}})};
    classes[0]->fields[1].type = classes[0].get();
    const std::string item = resealed(input);
    Heap heap({.collectsAtEveryAllocation = true}, [] {});
    Value value;
    try {
        promise(saved_values::itemBytes(item.substr(0, saved_values::headerBytes)) == item.size(),
                "an item tells its size");
        value = saved_values::decode(heap, item, classes);
    } catch (const ScriptError& error) {
        constexpr std::array refusals{Error::ErrCorrupt, Error::ErrNotSupported, Error::ExcNoSuchClass,
                                      Error::ExcUnknownField, Error::ExcNotSuchInstance};
        promise(std::ranges::count(refusals, error.error()) == 1, "an item is refused as damaged or foreign");
        return;
    }
    const std::string written = saved_values::encode(value);
    const Value again = saved_values::decode(heap, written, classes);
    promise(saved_values::encode(again) == written, "what is written reads back as it was");
    constexpr std::size_t shownBytes = 1000;
    promise(literalText(again, shownBytes) == literalText(value, shownBytes), "what reads back looks the same");
}

void decodeAnyText(std::string_view input) {
    const TextFormat format = detectFormat(input);
    std::string text;
    try {
        text = decodeText(input, format);
    } catch (const EncodingError& error) {
        promise(error.line() >= 1, "undecodable text is refused with its line");
        return;
    }
    promise(encodeText(text, format) == input, "a file that is opened and saved stays as it was");
}

void readNumber(std::string_view input) {
    promise(numberLiteralLength(input) <= input.size(), "a literal ends in its text");
    parseHexDigits(input);
    const std::optional<double> number = parseNumberLiteral(input);
    if (!number || !std::isfinite(*number)) {
        return;
    }
    constexpr std::size_t longestPrinted = 12;
    promise(printedNumber(*number).size() <= longestPrinted, "a number prints in 12 characters");
    constexpr int digits = 15;
    const double read = parseNumberLiteral(scientificText(*number, digits)).value();
    promise(std::isinf(read) || scientificText(read, digits) == scientificText(*number, digits),
            "15 digits read back as they were written");
    promise(parseHexDigits(hexText(*number)) == std::trunc(*number), "hexadecimal digits read back");
    const int decimals = static_cast<int>(input.size());
    promise(parseNumberLiteral(fixedText(*number, decimals)).has_value(), "fixed digits are a number");
}

/// A time, and on the next line its format.
void readTime(std::string_view input) {
    const QString text = QString::fromUtf8(input);
    const std::u16string format = text.section(u'\n', 1, 1).toStdU16String();
    double seconds = 0;
    try {
        seconds = parseTime(text.section(u'\n', 0, 0).toStdU16String(), format);
        formatTime(seconds, format);
    } catch (const ScriptError& error) {
        promise(error.error() == Error::ErrArgument, "a bad time is a bad argument");
    }
    const std::u16string written = formatTime(seconds, u"YYYY-MM-DD hh:mm:ss");
    promise(std::abs(parseTime(written) - seconds) <= 1, "a time reads back as it was written");
}

} // namespace

std::vector<Target> valueTargets() {
    return {{"saved-values", readSavedValue},
            {"text", decodeAnyText, {"resources/phone/*"}},
            {"number", readNumber},
            {"time", readTime}};
}

} // namespace mshell::fuzz

#include "app/export/basic_usage.h"

#include "app/export/known_values.h"
#include "app/export/package.h"
#include "emulator/basic/basic_language.h"
#include "emulator/phone/qt_text.h"
#include "emulator/phone/script_language.h"
#include "interpreter/basic/assist/keyword_symbols.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/support.h"
#include "interpreter/basic/tokenised.h"

namespace mshell {
namespace {

using basic::Word;

Possibilities possibilitiesOf(const basic::Expression& expression) {
    if (expression.kind == basic::Expression::Kind::Number) {
        return {{expression.number}};
    }
    if (expression.kind == basic::Expression::Kind::Text) {
        return {{QString::fromStdString(expression.text).toStdU16String()}};
    }
    return expression.is(Word::Plus)
               ? concatenated(possibilitiesOf(expression.operands.front()), possibilitiesOf(expression.operands.back()))
               : Possibilities::anything();
}

class ListingReader {
public:
    ListingReader(const basic::Listing& listing, const Skin& model, ScriptUsage& usage)
        : listing_(listing), model_(model), usage_(usage) {}

    void read(const basic::Line& line) {
        for (const basic::Statement& statement : line.statements) {
            readUse(statement.word, statement.operands, statement.span);
            if (statement.word == Word::Data) {
                for (const QString& item : QString::fromStdString(statement.text).split(u',')) {
                    usage_.texts.insert(item.trimmed());
                }
            }
        }
        basic::forEachExpression(line, [this](const basic::Expression& expression) {
            if (expression.kind == basic::Expression::Kind::Operation) {
                readUse(expression.word, expression.operands, expression.span);
            }
            if (expression.type == basic::ValueType::String) {
                usage_.addTexts(possibilitiesOf(expression));
            }
        });
    }

private:
    void readUse(Word word, const std::vector<basic::Expression>& operands, Span span) {
        const basic::Keyword& keyword = basic::keywordOf(word);
        const bool listsToFile =
            word == Word::List && !operands.empty() && operands.front().type == basic::ValueType::String;
        const NativeFunction* native = listsToFile ? basic::nativeNamed(basic::support::listToFile, *basicLibrary())
                                                   : basic::nativeOf(keyword, *basicLibrary());
        if (native == nullptr) {
            return;
        }
        std::vector<Possibilities> arguments(operands.size());
        std::ranges::transform(operands, arguments.begin(), possibilitiesOf);
        NativeUse* use = usage_.addUse(QString::fromUtf8(keyword.name), {listing_.source, span}, native->needs(),
                                       {model_, std::move(arguments)});
        if (use != nullptr && (word == Word::Load || word == Word::Enter)) {
            noteProgram(use->site);
        }
    }

    /// A program brings what it needs. One whose name does not show that it is one goes as data.
    static void noteProgram(CallSite& site) {
        for (const CallSite::PathUse& read : site.paths) {
            std::erase_if(site.scripts.emplace_back(read.path).values, [](const Literal& name) {
                const auto* text = std::get_if<std::u16string>(&name);
                return text == nullptr || !isScriptName(toQString(*text));
            });
        }
    }

    const basic::Listing& listing_;
    const Skin& model_;
    ScriptUsage& usage_;
};

} // namespace

ScriptUsage basicUsageOf(const SourceFile& file, const Skin& model) {
    const basic::Listing listing = basic::readListing(file);
    ScriptUsage usage{listing.errors, {{listing.source}}};
    if (listing.errors.empty()) {
        ListingReader reader(listing, model, usage);
        for (const basic::Line* line : listing.program()) {
            reader.read(*line);
        }
        for (const std::size_t position : listing.unnumbered) {
            reader.read(listing.lines[position]);
        }
    }
    return usage;
}

EncodedSource encodeBasicSource(const UsedSource& used, const std::string& original,
                                std::vector<Diagnostic>& findings) {
    if (basic::editionOf(original)) {
        return {QByteArray::fromStdString(original), Package::tr("tokenised")};
    }
    std::string text(used.source->text());
    // Only this computer skips such a line.
    if (text.starts_with("#!")) {
        text.replace(0, 2, "REM ");
    }
    const std::string bytes = basic::encodeListing(text);
    const bool isAscii = std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; });
    if (!isAscii && bytes == text) {
        findings.push_back(exportWarning(
            Package::tr("one byte for each character cannot hold the text of %1, so it goes as UTF-8, which Mobile "
                        "BASIC may misread")
                .arg(QString::fromStdString(used.source->path()))));
    }
    return {QByteArray::fromStdString(bytes), isAscii ? "ASCII" : bytes == text ? "UTF-8" : "8-bit"};
}

} // namespace mshell

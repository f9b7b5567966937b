#include "emulator/basic/basic_language.h"

#include "app/ide/editor/language.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"
#include "interpreter/basic/assist/insight.h"
#include "interpreter/basic/assist/keyword_symbols.h"
#include "interpreter/basic/assist/renumber.h"
#include "interpreter/basic/assist/shape.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/basic/warnings.h"

namespace mshell {
namespace {

class BasicLanguage : public Language, public LineNumbering {
    Q_DECLARE_TR_FUNCTIONS(mshell::BasicLanguage)

public:
    LineScan scanLine(std::string_view line, int state) const override { return basic::scanLine(line, state); }
    std::vector<Span> partnersAt(std::string_view text, std::uint32_t offset) const override {
        return basic::partnersAt(text, offset);
    }
    std::optional<int> indentOfLastLine(std::string_view /*text*/) const override { return std::nullopt; }
    bool changesIndent(std::string_view /*typed*/) const override { return false; }
    std::string_view lineComment() const override { return "REM"; }
    bool ignoresCase() const override { return true; }
    const LineNumbering* numbering() const override { return this; }

    int highest() const override { return basic::Line::highestNumber; }
    Formatted renumber(const std::shared_ptr<const Source>& source, Renumbering wanted) const override {
        Formatting result = basic::renumber(source, wanted);
        return {std::move(result.bytes), std::move(result.errors)};
    }

    Formatted format(const Source& source) const override {
        Formatting result = basic::formatFile({source.path(), std::string(source.text())});
        return {std::move(result.bytes), std::move(result.errors)};
    }

    Review check(const Source& source, const Surroundings& /*surroundings*/) const override {
        return {basic::check(std::make_shared<basic::Listing>(std::make_shared<Source>(source)), basicLibrary())};
    }

    std::unique_ptr<Insight> read(std::shared_ptr<const Source> source,
                                  const Surroundings& /*surroundings*/) const override {
        return basic::readInsight(std::move(source), basicLibrary());
    }

    std::vector<LibraryPage> library() const override {
        std::map<std::string_view, LibraryPage> byTopic;
        for (const basic::Keyword* keyword : basic::offeredKeywords()) {
            byTopic[keyword->topic].members.push_back(basic::symbolOf(*keyword, *basicLibrary()));
        }
        std::vector<LibraryPage> pages;
        pages.reserve(byTopic.size());
        for (auto& [topic, page] : byTopic) {
            page.module = {CodeSymbol::Kind::Module, std::string(topic)};
            pages.push_back(std::move(page));
        }
        return pages;
    }

    const ScriptLanguage& script() const override { return basicScriptLanguage(); }
    QString fileFilter() const override { return tr("Mobile BASIC programs (*.lis *.bas)"); }
    TextFormat formatOf(std::string_view bytes) const override { return basic::listingFormat(bytes); }
    bool reads(Encoding /*encoding*/) const override { return true; }

    std::optional<std::string> untokenise(const QString& path, const std::string& bytes) const override {
        try {
            return basic::editionOf(bytes) ? std::optional(basic::detokenise(bytes)) : std::nullopt;
        } catch (const basic::FaultError& error) {
            throw UserError(tr("cannot read %1: %2").arg(path, QString::fromStdString(error.detail())));
        }
    }

    ShellWords shellWords() const override {
        return {"basic>", tr("Type a statement such as PRINT 6*7, a numbered line, or a command such as LIST or RUN.")};
    }
};

} // namespace

const Language& basicLanguage() {
    static const BasicLanguage language;
    return language;
}

} // namespace mshell

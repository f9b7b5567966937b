#include "emulator/basic/basic_language.h"

#include "emulator/basic/file_functions.h"
#include "emulator/basic/phone_modules.h"
#include "emulator/phone/script_language.h"
#include "emulator/phone/script_loader.h"
#include "emulator/shell/shell.h"
#include "interpreter/basic/compiler.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/shell_compiler.h"
#include "interpreter/basic/support.h"
#include "interpreter/basic/warnings.h"

namespace mshell {
namespace {

/// Gives a script the code that its RUN, LOAD or ENTER has asked for.
class ProgramSession : public Session {
public:
    using Sequel = decltype(basic::CompiledListing::carryOn);

    ProgramSession(Script& script, Sequel carryOn) : script_(script), carryOn_(std::move(carryOn)) {}

    void goOn() override {
        if (script_.process().state() != Process::State::Finished) {
            return;
        }
        InteractiveCompiler::Step step = carryOn_(script_.process());
        if (step.update) {
            script_.update(std::move(*step.update));
        } else if (!step.errors.empty()) {
            script_.process().fail(step.errors.front().message, step.errors.front().note);
        }
    }
    bool interrupt() override { return false; }
    void noteWritten(QStringView /*text*/) override {}
    void noteCleared() override {}

private:
    Script& script_;
    Sequel carryOn_;
};

class BasicScriptLanguage : public ScriptLanguage {
public:
    QString id() const override { return "mobile-basic"; }
    QString title() const override { return "Mobile BASIC"; }
    QStringList suffixes() const override { return {".lis", ".bas"}; }
    bool ownsContent(std::string_view bytes) const override { return basic::looksLikeProgram(bytes); }

    Prepared prepare(Phone& /*phone*/, const SourceFile& file, Role role) const override {
        const auto listing = std::make_shared<const basic::Listing>(basic::readListing(file));
        if (!listing->errors.empty()) {
            return {std::nullopt, listing->errors};
        }
        if (role == Role::Scenario) {
            const Location wholeFile{listing->source, {}};
            return {std::nullopt, {{wholeFile, "a scenario must be written in m", "this is Mobile BASIC"}}};
        }
        basic::CompiledListing compiled = basic::compile(listing, basicLibrary());
        Launch launch{std::move(compiled.program), ScriptLoader::nameOf(QString::fromStdString(file.path))};
        launch.makeSession = [carryOn = std::move(compiled.carryOn)](Script& script) {
            return std::make_unique<ProgramSession>(script, carryOn);
        };
        return {std::move(launch)};
    }

    Review check(Phone& /*phone*/, const SourceFile& file) const override {
        return {basic::check(std::make_shared<const basic::Listing>(basic::readListing(file)), basicLibrary())};
    }

    Formatting format(const SourceFile& file) const override { return basic::formatFile(file); }

    Launch shell(Phone& /*phone*/) const override {
        const auto makeCompiler = [] {
            return basic::makeShellCompiler(Shell::scriptName.toString().toStdString(), basicLibrary());
        };
        return {.program = makeCompiler()->emptyProgram(),
                .name = Shell::scriptName.toString(),
                .makeSession =
                    [makeCompiler](Script& script) { return std::make_unique<Shell>(script, makeCompiler(), ""); },
                .isShell = true};
    }
};

} // namespace

std::shared_ptr<const Library> basicLibrary() {
    static const auto library = [] {
        Library all{basicPhoneModules()};
        for (const auto make :
             {basic::flowFunctions, basic::valueFunctions, basic::channelFunctions, basic::fileFunctions}) {
            all.modules.push_back(make());
        }
        return std::make_shared<const Library>(std::move(all));
    }();
    return library;
}

const ScriptLanguage& basicScriptLanguage() {
    static const BasicScriptLanguage language;
    return language;
}

} // namespace mshell

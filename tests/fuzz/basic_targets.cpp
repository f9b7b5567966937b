#include "interpreter/basic/assist/insight.h"
#include "interpreter/basic/assist/renumber.h"
#include "interpreter/basic/assist/shape.h"
#include "interpreter/basic/compiler.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/shell_compiler.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/basic/warnings.h"
#include "tests/fuzz/script_promises.h"
#include "tests/interpreter/basic_sandbox.h"

namespace mshell::fuzz {
namespace {

std::shared_ptr<const Library> sharedBasicLibrary() {
    static const auto library = testing::basicSandboxLibrary();
    return library;
}

void promiseToTokenise(const basic::Listing& listing, basic::Edition edition) {
    std::string saved;
    try {
        saved = basic::tokenise(listing, edition);
    } catch (const basic::FaultError& error) {
        promise(!error.detail().empty(), "a program that cannot be saved is told why");
        return;
    }
    const basic::Listing loaded = basic::readListing({"main.bas", saved});
    promise(loaded.errors.empty(), "a saved program loads");
    promise(loaded.numbered.size() == listing.numbered.size(), "a saved program has all its lines");
    promise(basic::tokenise(loaded, edition) == saved, "a loaded program is saved as it was");
}

/// The content decides whether it is tokenised, so the two targets differ only in their samples.
void loadAndRunBasic(std::string_view input) {
    const SourceFile file{"main.bas", std::string(input)};
    basic::looksLikeProgram(input);
    const auto listing = std::make_shared<const basic::Listing>(basic::readListing(file));
    promiseLocated(basic::check(listing, sharedBasicLibrary()));
    if (!listing->errors.empty()) {
        return;
    }
    promiseToTokenise(*listing, basic::Edition::Classic);
    promiseToTokenise(*listing, basic::Edition::Community);
    const basic::Listing entered = basic::readListing({file.path, basic::encodeListing(listing->listed())});
    promise(entered.errors.empty() && entered.listed() == listing->listed(), "what LIST writes, ENTER reads");
    const std::string formatted = basic::formatFile(file).bytes;
    promise(basic::formatFile({file.path, formatted}).bytes == formatted, "formatting again changes nothing");

    testing::SandboxHost host;
    Process process(basic::compile(listing, sharedBasicLibrary()).program, host, watchedHeap);
    runBounded(process);
}

void assistEditingBasic(std::string_view input) {
    const auto source = std::make_shared<const Source>("main.lis", wellFormed(input));
    askAsAnEditor(*source, *basic::readInsight(source, sharedBasicLibrary()), basic::scanLine, basic::partnersAt);
    const Formatting renumbered = basic::renumber(source, {});
    promiseLocated(renumbered.errors);
    if (const basic::Listing before(source); !renumbered.bytes.empty() && before.errors.empty()) {
        const basic::Listing after(std::make_shared<const Source>("main.lis", renumbered.bytes));
        promise(after.errors.empty() && after.numbered.size() == before.numbered.size(), "renumbering keeps the lines");
    }
}

void typeIntoBasic(std::string_view input) {
    typeInto(*basic::makeShellCompiler("shell", sharedBasicLibrary()), input);
}

} // namespace

std::vector<Target> basicTargets() {
    return {{"basic", loadAndRunBasic},
            {"basic-tokenised", loadAndRunBasic},
            {"basic-editor", assistEditingBasic, {"tests/fuzz/samples/basic/*"}},
            {"basic-shell", typeIntoBasic, {"tests/fuzz/samples/basic/*"}}};
}

} // namespace mshell::fuzz

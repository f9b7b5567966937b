#pragma once

#include "interpreter/m/compiler.h"
#include "interpreter/vm/process.h"

namespace mshell::testing {

/// A host with no phone: a console in a string, and a clock that starts in the year 2000 and skips every sleep.
class SandboxHost : public Host {
public:
    void write(std::u16string_view text) override;
    void clearConsole() override {}
    double localTime() override { return time; }
    void wakeAfter(double milliseconds) override { time += milliseconds > 0 ? milliseconds / 1000 : 0; }
    std::u16string currentDirectory() override { return u"c:\\"; }
    void changeDirectory(std::u16string_view /*path*/) override { throw ScriptError(Error::ErrPathNotFound); }
    void require(unsigned /*permissions*/) override {}

    std::string output;
    double time = 63114940800;
};

struct Outcome {
    std::string output;
    /// Compile errors, or the uncaught exception.
    std::vector<Diagnostic> errors;

    /// The output, then the message of each error on a line.
    std::string text() const;
};

m::Compilation compileText(const std::string& text, m::ModuleFinder findModule = {});
Outcome runText(const std::string& text, HeapOptions heap = {}, m::ModuleFinder findModule = {});
std::string repeated(std::string_view text, std::size_t count);

} // namespace mshell::testing

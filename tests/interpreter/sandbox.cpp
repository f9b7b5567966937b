#include "tests/interpreter/sandbox.h"

#include "interpreter/library/builtins.h"
#include "interpreter/runtime/unicode.h"

namespace mshell::testing {

void SandboxHost::write(std::u16string_view text) {
    output += toUtf8(text);
}

std::string Outcome::text() const {
    std::string all = output;
    for (const Diagnostic& error : errors) {
        all += error.message + "\n";
    }
    return all;
}

m::Compilation compileText(const std::string& text, m::ModuleFinder findModule) {
    if (!findModule) {
        findModule = [](const std::string& /*name*/) { return std::nullopt; };
    }
    return m::compile({"main.m", text}, std::make_shared<Library>(coreLibrary()), std::move(findModule));
}

Outcome runText(const std::string& text, HeapOptions heap, m::ModuleFinder findModule) {
    m::Compilation compilation = compileText(text, std::move(findModule));
    if (!compilation.program) {
        return {"", compilation.errors};
    }
    SandboxHost host;
    Process process(std::move(*compilation.program), host, heap);
    // Short slices make every test also a test of stopping and going on.
    constexpr int ticksPerSlice = 7;
    while (process.state() == Process::State::Ready || process.state() == Process::State::Waiting) {
        process.wake();
        process.run(ticksPerSlice);
    }
    if (process.state() == Process::State::Failed) {
        return {host.output, {process.failure()}};
    }
    return {host.output};
}

std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    result.reserve(text.size() * count);
    for (std::size_t i = 0; i < count; ++i) {
        result += text;
    }
    return result;
}

} // namespace mshell::testing

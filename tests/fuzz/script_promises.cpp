#include "tests/fuzz/script_promises.h"

#include "tests/interpreter/sandbox.h"

#include <sstream>

namespace mshell::fuzz {

std::string wellFormed(std::string_view input) {
    return QString::fromUtf8(input).toStdString();
}

void promiseLocated(const std::vector<Diagnostic>& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        const Span span = diagnostic.location.span;
        promise(span.begin <= span.end && span.end <= diagnostic.location.source->text().size(),
                "a message points into its file");
        promise(!diagnostic.message.empty() && !render(diagnostic).empty(), "a message says something");
    }
}

bool runBounded(Process& process) {
    constexpr int slices = 40;
    constexpr int ticksPerSlice = 7;
    for (int slice = 0; slice < slices; ++slice) {
        if (process.state() == Process::State::Finished) {
            return true;
        }
        if (process.state() == Process::State::Failed) {
            promise(!render(process.failure()).empty(), "a failure can be shown");
            return true;
        }
        process.wake();
        process.run(ticksPerSlice);
    }
    return false;
}

void typeInto(InteractiveCompiler& compiler, std::string_view lines) {
    testing::SandboxHost host;
    Process process(compiler.emptyProgram(), host, watchedHeap);
    const auto take = [&](InteractiveCompiler::Step step) {
        // A BASIC program may start itself again for ever.
        for (int stepsLeft = 4; stepsLeft > 0; --stepsLeft) {
            promiseLocated(step.errors);
            if (!step.update) {
                return !step.endsShell;
            }
            const FunctionId start = step.update->start;
            process.update(std::move(*step.update));
            process.start(start);
            if (!runBounded(process)) {
                return false;
            }
            step =
                process.state() == Process::State::Finished ? compiler.carryOn(process) : InteractiveCompiler::Step();
        }
        return false;
    };
    bool isIdle = runBounded(process) && take(compiler.startUp());
    std::istringstream stream(wellFormed(lines));
    for (std::string line; isIdle && std::getline(stream, line);) {
        const auto listFiles = [](const std::string& start) { return std::vector{start + "a b.m"}; };
        promise(compiler.complete(line, listFiles).start <= line.size(), "a completion starts in its line");
        isIdle = take(compiler.enter(line));
    }
    if (isIdle && compiler.isMidInput()) {
        take(compiler.endInput());
    }
}

} // namespace mshell::fuzz

#include "tests/fuzz/script_promises.h"

#include "interpreter/runtime/text_encoding.h"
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

void askAsAnEditor(const Source& source, const Insight& insight, LineScan (*scanLine)(std::string_view, int),
                   std::vector<Span> (*partnersAt)(std::string_view, std::uint32_t)) {
    const std::string_view text = source.text();
    int state = 0;
    for (int line = 1; line <= source.lineOf(text.size()); ++line) {
        const std::string_view content = source.text(source.lineSpan(line));
        const LineScan scan = scanLine(content, state);
        for (const LineScan::Stretch& stretch : scan.stretches) {
            promise(stretch.span.begin <= stretch.span.end && stretch.span.end <= content.size(),
                    "a colour stays in its line");
        }
        state = scan.state;
    }
    for (const OutlineEntry& entry : insight.outline()) {
        promise(entry.extent.begin <= entry.extent.end && entry.extent.end <= text.size(),
                "the outline lies in the text");
    }
    constexpr std::size_t places = 4;
    for (std::size_t place = 1; place <= places; ++place) {
        const std::uint32_t offset = text.size() * place / places;
        if (offset < text.size() && isUtf8Continuation(text[offset])) {
            continue;
        }
        promise(insight.completionsAt(offset).begin <= offset, "a completion replaces what is before the cursor");
        if (const auto tip = insight.callAt(offset)) {
            promise(tip->begin <= offset && tip->argument >= 0, "a call starts before the cursor");
        }
        if (const auto mention = insight.mentionAt(offset)) {
            promise(mention->span.begin <= offset && offset <= mention->span.end, "a mention is at the cursor");
        }
        for (const Span partner : partnersAt(text, offset)) {
            promise(partner.begin < partner.end && partner.end <= text.size(), "a partner lies in the text");
        }
    }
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

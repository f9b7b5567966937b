#include "tests/interpreter/basic_sandbox.h"

#include "interpreter/basic/compiler.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/support.h"
#include "interpreter/vm/call.h"

namespace mshell::testing {

std::shared_ptr<const Library> basicSandboxLibrary() {
    const NativeBody print = [](Call& call) {
        call.host().write(std::u16string(call.text(0)) + u'\n');
        return Value();
    };
    const NativeBody nothing = [](Call& /*call*/) { return Value(); };
    const NativeModule host("", 0, "",
                            {{"PRINT(text)", "", print}, {"closeChannels()", "", nothing}, {"RESET()", "", nothing}});
    return std::make_shared<Library>(Library{{basic::flowFunctions(), basic::valueFunctions(), host}});
}

Outcome runBasic(const std::string& bytes, HeapOptions heap) {
    const auto listing = std::make_shared<const basic::Listing>(basic::readListing({"main.lis", bytes}));
    if (!listing->errors.empty()) {
        return {"", listing->errors};
    }
    basic::CompiledListing compiled = basic::compile(listing, basicSandboxLibrary());
    SandboxHost host;
    Process process(std::move(compiled.program), host, heap);
    while (process.state() == Process::State::Ready) {
        constexpr int ticksPerSlice = 7;
        process.run(ticksPerSlice);
        if (process.state() != Process::State::Finished) {
            continue;
        }
        if (std::optional<ProgramUpdate> update = compiled.carryOn(process).update) {
            const FunctionId start = update->start;
            process.update(std::move(*update));
            process.start(start);
        }
    }
    return process.state() == Process::State::Failed ? Outcome{host.output, {process.failure()}} : Outcome{host.output};
}

} // namespace mshell::testing

#include "emulator/modules/binding.h"
#include "emulator/phone/application.h"

namespace mshell {
namespace {

/// The caller if the argument is left out, and null if no such script runs.
Script* scriptArgument(const Call& call) {
    return call.has(0) ? phoneOf(call).application().find(textArgument(call, 0)) : &Script::of(call);
}

Value runScript(Call& call) {
    // Compiling can take as long as a whole slice should.
    constexpr std::size_t workOfCompiling = 500'000;
    call.spend(workOfCompiling);
    const QString name = textArgument(call, 0);
    phoneOf(call).application().run(name, textArgument(call, 1), Placing::Behind);
    return {};
}

Value stopScript(Call& call) {
    Script* script = scriptArgument(call);
    const bool isCaller = script == &Script::of(call);
    if (script != nullptr) {
        phoneOf(call).scheduler().stop(*script);
    }
    // The caller's slice must end here, and nothing will wake it.
    return isCaller ? call.suspend([](Call& /*call*/) { return Value(); }) : Value();
}

Value showScript(Call& call) {
    Phone& phone = phoneOf(call);
    View* view = call.has(0) ? phone.application().viewOf(textArgument(call, 0)) : &Script::of(call).view();
    if (view != nullptr && (call.has(0) || Script::of(call).role() == Role::Script)) {
        phone.screen().setFront(view);
    }
    return {};
}

Value openPipe(Call& call) {
    const QString name = textArgument(call, 0);
    const bool mayCreate = call.boolean(1);
    const auto join = [&] {
        auto pipe = phoneOf(call).application().pipes().join(name, mayCreate);
        return Native::create(call.heap(), std::make_unique<PipeStream>(std::move(pipe), name));
    };
    return openCollecting(call, join);
}

} // namespace

NativeModule procModule() {
    return {
        "proc",
        languageVersion,
        "Scripts that run side by side. They are named without extension, in any letter case.",
        {
            {"args()", "The text that this script was started with.",
             [](Call& call) { return toValue(call, Script::of(call).arguments()); }},
            {"pipe(name, create=false)",
             "A stream that all scripts which open this name write and read. It lasts while one holds it.", openPipe},
            {"run(script, args=\"\")",
             "Starts a script of the document folder behind the one in front, unless it is running.",
             runScript,
             {.forecast = [](CallSite& site) { site.starts(0); }}},
            {"runs(script)", "Whether that script is running.",
             [](Call& call) { return Value::boolean(scriptArgument(call) != nullptr); }},
            {"show() | show(script)", "Brings a script's console to the front, by default the caller's.", showScript},
            {"stop() | stop(script)", "Ends a script at once, by default the caller.", stopScript},
        }};
}

} // namespace mshell

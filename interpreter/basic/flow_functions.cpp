#include "interpreter/basic/machine.h"
#include "interpreter/basic/support.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/runtime/unicode.h"
#include "interpreter/vm/call.h"

namespace mshell::basic {
namespace {

Machine& machineOf(const Call& call) {
    return Machine::of(call.process());
}

int intAt(const Call& call, int index) {
    return static_cast<int>(call.number(index));
}

/// Makes a native function of what gives no result.
template <void (*Action)(Machine&, const Call&)>
Value acting(Call& call) {
    Action(machineOf(call), call);
    return {};
}

template <Word Asked>
Value requesting(Call& call) {
    machineOf(call).request(Asked);
    return {};
}

void beginCode(Machine& machine, const Call& call) {
    machine.begin(call.boolean(0));
}

Value enterSubroutine(Call& call) {
    Machine& machine = machineOf(call);
    const int offset = machine.scope().offsetOf(intAt(call, 0));
    machine.enterSubroutine();
    return offset;
}

void leaveSubroutine(Machine& machine, const Call& /*call*/) {
    machine.leaveSubroutine();
}

void enterLoop(Machine& machine, const Call& call) {
    machine.enterLoop(intAt(call, 0), call.number(1), call.number(2), intAt(call, 3));
}

void findLoop(Machine& machine, const Call& call) {
    if (!machine.returnToLoop(intAt(call, 0))) {
        fail(Fault::NextBeforeFor, "no loop over " + inBackquotes(toUtf8(call.text(1))) + " is open here");
    }
}

void leaveLoop(Machine& machine, const Call& /*call*/) {
    machine.leaveLoop();
}

void setTrap(Machine& machine, const Call& call) {
    machine.setTrap(intAt(call, 0));
}

void restoreData(Machine& machine, const Call& call) {
    machine.restoreData(intAt(call, 0));
}

void editLine(Machine& machine, const Call& call) {
    machine.scope().offsetOf(intAt(call, 0));
    machine.request(Word::Edit, {}, intAt(call, 0));
}

Value textValue(const Call& call, std::string_view utf8) {
    call.spend(utf8.size());
    return call.newString(toUtf16(utf8));
}

Value listLines(Call& call) {
    const std::string text = machineOf(call).scope().listing().listed(intAt(call, 0), intAt(call, 1));
    return text.empty() ? Value() : textValue(call, std::string_view(text).substr(0, text.size() - 1));
}

Value memoryFigure(Call& call) {
    const int what = intAt(call, 0);
    if (what < 0 || what > 4) {
        fail(Fault::Value, "FRE takes 0 to 4, not " + std::to_string(what));
    }
    if (what > 2) {
        return call.heap().limit() - (what == 3 ? call.heap().usedBytes() : 0);
    }
    constexpr std::size_t workPerByte = 20;
    const std::size_t size = tokenisedSize(machineOf(call).scope().listing());
    call.spend(size * workPerByte);
    const std::size_t limit = std::max(size, tokenised::mostBytes);
    return std::array{limit - size, size, limit}.at(what);
}

} // namespace

NativeModule flowFunctions() {
    return {"",
            0,
            "",
            {
                {"begin(isFresh)", "", acting<beginCode>},
                {"fail(fault, detail)", "",
                 [](Call& call) -> Value { fail(static_cast<Fault>(intAt(call, 0)), toUtf8(call.text(1))); }},
                {"findLine(line)", "",
                 [](Call& call) -> Value { return machineOf(call).scope().offsetOf(intAt(call, 0)); }},
                {"GOSUB(line)", "", enterSubroutine},
                {"RETURN()", "", acting<leaveSubroutine>},
                {"POP()", "", [](Call& call) { return Value::boolean(machineOf(call).pop()); }},
                {"FOR(variable, limit, step, body)", "", acting<enterLoop>},
                {"NEXT(variable, name)", "", acting<findLoop>},
                {"leaveLoop()", "", acting<leaveLoop>},
                {"TRAP(line)", "", acting<setTrap>},
                {"trapped()", "", [](Call& call) -> Value { return machineOf(call).springTrap(); }},
                {"ERR()", "", [](Call& call) -> Value { return machineOf(call).lastError(); }},
                {"READ()", "", [](Call& call) { return textValue(call, machineOf(call).readData()); }},
                {"RESTORE(line)", "", acting<restoreData>},
                {"LIST(first, last)", "", listLines},
                {"FRE(what)", "", memoryFigure},
                {"RUN()", "", requesting<Word::Run>},
                {"NEW()", "", requesting<Word::New>},
                {"BYE()", "", requesting<Word::Bye>},
                {"EDIT(line)", "", acting<editLine>},
            }};
}

} // namespace mshell::basic

#include "interpreter/basic/code_writer.h"

#include "interpreter/basic/support.h"
#include "interpreter/runtime/unicode.h"

namespace mshell::basic {

CodeWriter::CodeWriter(ProgramBuilder& program, const Library& library, FunctionId id,
                       std::shared_ptr<const Source> source, int firstFree)
    : FunctionBuilder(program.function(id), std::move(source), firstFree), program_(program), library_(library),
      id_(id) {}

int CodeWriter::text(std::string_view utf8) {
    return constant(toUtf16(utf8));
}

void CodeWriter::move(Span span, int target, int source) {
    if (target != source) {
        emit(span, {Op::Move, 0, target, source});
    }
}

void CodeWriter::callFrom(Span span, int target, std::string_view name, int first) {
    for (const NativeModule& module : library_.modules) {
        if (const NativeFunction* native = module.findFunction(name)) {
            const FunctionId id = program_.nativeFunction(*native, {std::string(name)});
            emit(span, {Op::CallNative, static_cast<std::uint16_t>(top() - first), target, first, id.index});
            return;
        }
    }
    fail(span, Fault::Syntax, inBackquotes(name) + " is from a later edition, and this phone lacks it");
}

void CodeWriter::call(Span span, int target, std::string_view name, std::initializer_list<int> arguments) {
    const Scope scope(*this);
    const int first = top();
    for (const int argument : arguments) {
        move(span, takeRegister(), argument);
    }
    callFrom(span, target, name, first);
}

void CodeWriter::fail(Span span, Fault fault, const std::string& detail) {
    warnings_.push_back({{function().source, span},
                         std::string(textOf(fault)) + " when this runs",
                         noteOf(fault, detail),
                         {},
                         Severity::Warning});
    call(span, support::fail, {number(static_cast<int>(fault)), text(detail)});
}

} // namespace mshell::basic

#pragma once

#include "interpreter/basic/fault.h"
#include "interpreter/vm/diagnostic.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::basic {

/// Writes one function of BASIC. Its frames all start at the bottom of the stack, so every operand is a register.
class CodeWriter : public FunctionBuilder {
public:
    CodeWriter(ProgramBuilder& program, const Library& library, FunctionId id, std::shared_ptr<const Source> source,
               int firstFree = 0);

    int constant(const StaticValue& value) { return program_.constant(value); }
    int number(double value) { return constant(value); }
    int text(std::string_view utf8);

    void move(Span span, int target, int source);
    /// Calls the native function of that name with the registers from `first` to the top.
    void callFrom(Span span, int target, std::string_view name, int first);
    /// The same with copies of these registers.
    void call(Span span, int target, std::string_view name, std::initializer_list<int> arguments = {});
    /// Drops the result.
    void call(Span span, std::string_view name, std::initializer_list<int> arguments = {}) {
        call(span, top(), name, arguments);
    }
    /// Code that fails when it is reached, so that TRAP can take it. It is noted as a warning.
    void fail(Span span, Fault fault, const std::string& detail);

    Function& function() { return program_.function(id_); }
    std::vector<Diagnostic> takeWarnings() { return std::move(warnings_); }

private:
    ProgramBuilder& program_;
    const Library& library_;
    FunctionId id_;
    std::vector<Diagnostic> warnings_;
};

} // namespace mshell::basic

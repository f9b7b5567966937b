#pragma once

#include "interpreter/m/name_scope.h"

namespace mshell::m {

/// Notes in an expression what its names mean, what it may call, and the class of its value where that is known.
class ExpressionResolver {
public:
    /// A debugger may name the fields of a value whose class is not known.
    ExpressionResolver(Module& module, NameScope& scope, ProgramBuilder& program, bool isForDebugger)
        : module_(module), scope_(scope), program_(program), isForDebugger_(isForDebugger) {}

    Calls resolve(Expression& expression);
    Calls resolve(std::vector<Expression>& expressions);
    /// Makes `a.b` into a Member if `a` is no module.
    void separateMember(Expression& expression);

private:
    struct Outcome {
        Calls calls = Calls::Nothing;
        ClassType type = nullptr;
    };

    void reshapeCall(Expression& expression);
    bool isMethodCall(const expression::Call& call) const;
    ClassType bindField(const expression::Member& member, ClassType type);
    ClassType bindMethod(const expression::Member& member, const DeclaredClass::Method& method, bool isInherited);
    void reportMember(const expression::Member& member, ClassType type);
    void checkArgumentCount(Span span, const std::string& name, const Arity& arity, std::size_t count,
                            const std::string& note = {});

    static Outcome resolve(expression::Missing& /*missing*/) { return {Calls::Nothing, unavailableClass()}; }
    static Outcome resolve(expression::Constant& /*constant*/) { return {}; }
    Outcome resolve(expression::Variable& variable);
    Outcome resolve(expression::FunctionLiteral& literal);
    Outcome resolve(expression::Call& call);
    Outcome resolve(expression::Index& index);
    Outcome resolve(expression::ArrayLiteral& literal);
    Outcome resolve(expression::Unary& unary) { return {resolve(*unary.operand)}; }
    Outcome resolve(expression::Chain& chain) { return {resolve(chain.operands)}; }
    Outcome resolve(expression::Member& member);
    Outcome resolve(expression::New& creation);
    Outcome resolve(expression::Is& test);

    Module& module_;
    NameScope& scope_;
    ProgramBuilder& program_;
    bool isForDebugger_;
};

} // namespace mshell::m

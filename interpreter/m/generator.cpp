#include "interpreter/m/generator.h"

#include "interpreter/library/builtins.h"
#include "interpreter/m/declarer.h"
#include "interpreter/m/expression_generator.h"
#include "interpreter/m/symbols.h"
#include "interpreter/m/tree_walk.h"

#include <utility>

namespace mshell::m {
namespace {

/// Writes the code of one function, or of a module's main code.
class Generator {
public:
    Generator(ProgramBuilder& program, const Module& module, FunctionId id, int variableCount, bool isMainCode)
        : program_(program), function_(program.function(id)), code_(function_, module.source, variableCount),
          expressions_(program, code_, isMainCode), signature_(module.types->signatureOf(id)) {}

    void mainCode(const Block& statements) {
        code_.addEntryPoint();
        generate(statements);
        returnNull(statements.empty() ? Span() : statements.back().span);
    }
    void function(const statement::Function& declared, Span span);
    /// For a function that has no body to run.
    void refusal(Span span, Error error, const std::string& detail);

private:
    void returnNull(Span span) { code_.emit(span, {Op::ReturnStatic, 0, program_.constant(StaticValue())}); }
    void jump(Label& target) { code_.emitJump(span_, {Op::Jump}, target); }
    int lineOf(Span span) const { return function_.source->lineOf(span.begin); }
    void markAlways(Span span);
    void mark(Span span);
    /// Returns whether the loop's own test needs the mark that makes each pass a step.
    bool beginPass(const Block& body);
    void loopBody(const Block& body, Label& exit);
    void assignVariable(const statement::Assign& assignment, Operand variable);
    void assignElement(const statement::Assign& assignment);

    void generate(const Block& block);
    void generate(const statement::Evaluate& evaluation) { expressions_.discard(evaluation.expression); }
    void generate(const statement::Assign& assignment);
    void generate(const statement::If& choice);
    void generate(const statement::While& loop);
    void generate(const statement::DoUntil& loop);
    void generate(const statement::ForRange& loop);
    void generate(const statement::ForEach& loop);
    void generate(const statement::Case& choice);
    void generate(const statement::Break& /*exit*/) { jump(*loopExit_); }
    void generate(const statement::Return& exit);
    void generate(const statement::Throw& exit) {
        code_.emit(span_, {Op::Throw, 0, expressions_.inRegister(exit.value)});
    }
    void generate(const statement::Try& attempt);
    void generate(const statement::Print& print);
    void generate(const statement::Use& clause);
    void generate(const statement::Function& /*declared*/) {}
    void generate(const statement::Class& /*declared*/) {}

    ProgramBuilder& program_;
    Function& function_;
    FunctionBuilder code_;
    ExpressionGenerator expressions_;
    const Signature& signature_;
    Label* loopExit_ = nullptr;
    /// The statement that is being written.
    Span span_;
    /// The line whose mark has surely been passed on the way here, or 0.
    int markedLine_ = 0;
};

void Generator::markAlways(Span span) {
    code_.mark(span);
    markedLine_ = lineOf(span);
}

/// A debugger steps by lines, so what shares its line with the step before it is no step of its own.
void Generator::mark(Span span) {
    if (lineOf(span) != markedLine_) {
        markAlways(span);
    }
}

bool Generator::beginPass(const Block& body) {
    const int headerLine = std::exchange(markedLine_, 0);
    return body.empty() || lineOf(body.front().span) != headerLine;
}

void Generator::function(const statement::Function& declared, Span span) {
    const auto parameterCount = static_cast<int>(declared.parameters.size());
    for (int index = function_.arity.least(); index < parameterCount; ++index) {
        code_.addEntryPoint();
        expressions_.into(*declared.parameters[index].defaultValue, index);
    }
    code_.addEntryPoint();
    if (declared.variableCount > parameterCount) {
        code_.emit(declared.name.span, {Op::Clear, 0, parameterCount, declared.variableCount});
    }
    for (int index = declared.owner ? 1 : 0; index < parameterCount; ++index) {
        expressions_.check(declared.parameters[index].name.span, index, signature_.variables[index]);
    }
    generate(declared.body);
    const Span end{span.end - 1, span.end};
    if (declared.body.empty() ||
        (!declared.body.back().as<statement::Return>() && !declared.body.back().as<statement::Throw>())) {
        mark(end);
    }
    returnNull(end);
    function_.variables = variableNamesOf(declared);
}

void Generator::refusal(Span span, Error error, const std::string& detail) {
    for (int count = function_.arity.least(); function_.arity.accepts(count); ++count) {
        code_.addEntryPoint();
    }
    expressions_.throwError(span, error, detail);
}

void Generator::generate(const Block& block) {
    const Span enclosing = span_;
    for (const Statement& statement : block) {
        const FunctionBuilder::Scope scope(code_);
        span_ = statement.span;
        const int lineBefore = markedLine_;
        // A `while` is marked where it tests.
        if (!statement.as<statement::While>()) {
            mark(span_);
        }
        std::visit([this](const auto& node) { generate(node); }, statement.node);
        if (code_.dropEmptyMark()) {
            markedLine_ = lineBefore;
        } else if (markedLine_ != lineOf(statement.span)) {
            markedLine_ = 0;
        }
    }
    span_ = enclosing;
}

void Generator::generate(const statement::Assign& assignment) {
    const auto* variable = assignment.target.as<expression::Variable>();
    if (variable == nullptr || std::holds_alternative<binding::Field>(variable->reference->variable)) {
        assignElement(assignment);
    } else if (const auto place = expressions_.placeOf(variable->reference->variable)) {
        const int begin = code_.offset();
        assignVariable(assignment, *place);
        if (const std::string name(variable->reference->name.text); assignment.hidesGlobal) {
            function_.nullHints.push_back({begin, code_.offset(),
                                           "did you mean " + code(".." + name) + "? In this function, " + code(name) +
                                               " is a local that starts as null"});
        }
    } else {
        // It is unavailable, which reading it reports.
        expressions_.discard(assignment.target);
    }
}

void Generator::assignVariable(const statement::Assign& assignment, Operand variable) {
    const ClassType type = assignment.target.as<expression::Variable>()->reference->type;
    const int result = variable.isStatic ? code_.top() : variable.place;
    if (assignment.op.kind == TokenKind::Equal) {
        expressions_.into(assignment.value, type, result);
    } else if (type != nullptr) {
        // No sum is an instance, so this only finds the right exception.
        const int sum = expressions_.push(assignment.target);
        expressions_.arithmetic(assignment.op, {sum}, expressions_.operand(assignment.value), sum);
        expressions_.check(span_, sum, type);
        return;
    } else {
        const Operand before = expressions_.operand(assignment.target, assignment.value.calls);
        expressions_.arithmetic(assignment.op, before, expressions_.operand(assignment.value), result);
    }
    if (variable.isStatic) {
        code_.emit(span_, {Op::StoreStatic, 0, variable.place, result});
    }
}

void Generator::assignElement(const statement::Assign& assignment) {
    const Element element = expressions_.element(assignment.target, assignment.value.calls);
    if (assignment.op.kind == TokenKind::Equal) {
        expressions_.write(element, expressions_.inRegister(assignment.value, assignment.target.type));
        return;
    }
    const int value = code_.takeRegister();
    expressions_.read(element, value);
    expressions_.arithmetic(assignment.op, {value}, expressions_.operand(assignment.value), value);
    expressions_.check(span_, value, assignment.target.type);
    expressions_.write(element, value);
}

void Generator::generate(const statement::If& choice) {
    Label done;
    for (const auto& branch : choice.branches) {
        Label next;
        if (&branch != &choice.branches.front()) {
            mark(branch.condition.span);
        }
        expressions_.branch(branch.condition, false, next);
        generate(branch.body);
        if (&branch != &choice.branches.back() || !choice.otherwise.empty()) {
            jump(done);
        }
        code_.place(next);
    }
    generate(choice.otherwise);
    code_.place(done);
}

void Generator::loopBody(const Block& body, Label& exit) {
    Label* enclosing = std::exchange(loopExit_, &exit);
    generate(body);
    loopExit_ = enclosing;
}

void Generator::generate(const statement::While& loop) {
    // With the test at the bottom, a pass takes one jump.
    Label start;
    Label test;
    Label exit;
    jump(test);
    markedLine_ = lineOf(span_);
    code_.place(start);
    loopBody(loop.body, exit);
    code_.place(test);
    markAlways(span_);
    expressions_.branch(loop.condition, true, start);
    code_.place(exit);
}

void Generator::generate(const statement::DoUntil& loop) {
    Label start;
    Label exit;
    markedLine_ = 0;
    code_.place(start);
    loopBody(loop.body, exit);
    mark(loop.condition.span);
    expressions_.branch(loop.condition, false, start);
    code_.place(exit);
}

void Generator::generate(const statement::ForRange& loop) {
    const int index = expressions_.receiverFor(*loop.index);
    const Span header = loop.index->span.to(loop.step ? loop.step->span : loop.last.span);
    expressions_.into(loop.first, index);
    expressions_.pass(index, *loop.index);
    const int limit = expressions_.push(loop.last);
    if (loop.step) {
        expressions_.push(*loop.step);
    } else {
        expressions_.push({header, expression::Constant{1.0}});
    }
    Label start;
    Label exit;
    expressions_.fetch(*loop.index, index);
    code_.emitJump(header, {Op::RangeEnter, 0, index, limit}, exit);
    const bool marksHeader = beginPass(loop.body);
    code_.place(start);
    expressions_.pass(index, *loop.index);
    loopBody(loop.body, exit);
    if (marksHeader) {
        markAlways(span_);
    }
    expressions_.fetch(*loop.index, index);
    code_.emitJump(header, {Op::RangeNext, 0, index, limit}, start);
    expressions_.pass(index, *loop.index);
    code_.place(exit);
}

void Generator::generate(const statement::ForEach& loop) {
    const int array = expressions_.push(loop.array);
    code_.takeRegister();
    Label start;
    Label exit;
    // The first element is fetched apart from the others, so that entering the loop is one step.
    const Instruction next{Op::EachNext, 1, expressions_.receiverFor(*loop.element), array};
    code_.emit(loop.array.span, {Op::EachEnter, 0, 0, array});
    code_.emitJump(loop.array.span, next, start);
    jump(exit);
    const bool marksHeader = beginPass(loop.body);
    code_.place(start);
    expressions_.pass(next.a, *loop.element);
    loopBody(loop.body, exit);
    if (marksHeader) {
        markAlways(span_);
    }
    code_.emitJump(loop.array.span, next, start);
    code_.place(exit);
}

void Generator::generate(const statement::Case& choice) {
    const Operand subject{expressions_.push(choice.subject)};
    Label done;
    for (const auto& branch : choice.branches) {
        Label body;
        Label next;
        for (const Expression& tag : branch.tags) {
            const FunctionBuilder::Scope scope(code_);
            const bool isLast = &tag == &branch.tags.back();
            expressions_.compareAndJump({TokenKind::Equal, tag.span}, subject, expressions_.operand(tag), !isLast,
                                        isLast ? next : body);
        }
        code_.place(body);
        generate(branch.body);
        jump(done);
        code_.place(next);
    }
    generate(choice.otherwise);
    code_.place(done);
}

void Generator::generate(const statement::Return& exit) {
    if (!exit.value) {
        returnNull(span_);
        return;
    }
    const Operand value = signature_.result != nullptr
                              ? Operand{expressions_.inRegister(*exit.value, signature_.result)}
                              : expressions_.operand(*exit.value);
    code_.emit(span_, {value.isStatic ? Op::ReturnStatic : Op::Return, 0, value.place});
}

void Generator::generate(const statement::Try& attempt) {
    const int begin = code_.offset();
    generate(attempt.body);
    const int end = code_.offset();
    Label done;
    jump(done);
    const int exception = expressions_.receiverFor(*attempt.exception);
    code_.addHandler({begin, end, code_.offset(), exception});
    expressions_.pass(exception, *attempt.exception);
    generate(attempt.handler);
    code_.place(done);
}

void Generator::generate(const statement::Print& print) {
    expressions_.callNative(span_, program_.nativeFunction(printFunction(), {"print"}), print.values, code_.top());
}

void Generator::generate(const statement::Use& clause) {
    for (const Import& import : clause.imports) {
        if (!import.mainCode) {
            continue;
        }
        // No temporary is in use here, so the module's main code starts at the bottom of the stack too.
        const Span span = import.module.span;
        Label done;
        code_.emitJump(span, {Op::JumpIfTrue, 0, import.startedSlot}, done);
        code_.emit(span, {Op::Move, 0, import.startedSlot, expressions_.constant(true).place});
        code_.emit(span, {Op::Call, 0, 0, 0, program_.function(*import.mainCode).entryFor(0)});
        code_.place(done);
    }
}

} // namespace

void generate(const Module& module, ProgramBuilder& program) {
    // A module that turned out unusable can still be reached from one that it used and that uses it in turn.
    const std::string unusable = "the module " + code(module.name) + " could not be loaded";
    if (Generator main(program, module, module.mainCode, 0, true); module.isUsable()) {
        main.mainCode(module.tree.statements);
    } else {
        main.refusal({}, Error::ExcNotAvailable, unusable);
    }
    const std::shared_ptr<const ModuleScope> scope = std::make_shared<Symbols>(module);
    program.function(module.mainCode).scope = scope;
    for (const auto& [name, type] : module.classes) {
        program.classDefinition(type->id) = definitionOf(*type);
    }
    // A body takes the place of its forward declaration.
    std::map<FunctionId, const Statement*> declarations;
    for (const Statement* statement : functionsIn(module.tree.statements)) {
        if (const std::optional<FunctionId> id = statement->as<statement::Function>()->id) {
            declarations[*id] = statement;
        }
    }
    for (const auto& [id, statement] : declarations) {
        const auto* function = statement->as<statement::Function>();
        const int variableCount = std::max(function->variableCount, static_cast<int>(function->parameters.size()));
        Generator generator(program, module, id, variableCount, false);
        program.function(id).scope = scope;
        if (!module.isUsable()) {
            generator.refusal(function->name.span, Error::ExcNotAvailable, unusable);
        } else if (function->isForward) {
            generator.refusal(function->name.span, Error::ExcForwardFunction, "");
        } else {
            generator.function(*function, statement->span);
        }
    }
}

FunctionId generateSnippet(const Module& module, const Block& statements, bool isInMainCode, int firstFree,
                           ProgramBuilder& program) {
    const FunctionId id = program.addFunction({}, 0, 0);
    Generator(program, module, id, firstFree, isInMainCode).mainCode(statements);
    return id;
}

} // namespace mshell::m

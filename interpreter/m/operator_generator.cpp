#include "interpreter/m/expression_generator.h"

#include <utility>

// The part of ExpressionGenerator that deals with binary operators and conditions.
namespace mshell::m {
namespace {

using enum TokenKind;

/// An operation's opcodes, by where the operands are. Not all have the form whose first operand is a static.
struct Forms {
    Op registers;
    Op staticSecond;
    std::optional<Op> staticFirst;
};

Forms arithmeticForms(TokenKind kind) {
    switch (kind) {
    case Plus:
        return {Op::Add, Op::AddRS, Op::AddSR};
    case Minus:
        return {Op::Subtract, Op::SubtractRS, Op::SubtractSR};
    case Star:
        return {Op::Multiply, Op::MultiplyRS, Op::MultiplySR};
    case Slash:
        return {Op::Divide, Op::DivideRS, Op::DivideSR};
    case Percent:
        return {Op::Remainder, Op::RemainderRS, Op::RemainderSR};
    case Ampersand:
        return {Op::BitAnd, Op::BitAndRS};
    case Bar:
        return {Op::BitOr, Op::BitOrRS};
    case Caret:
        return {Op::BitXor, Op::BitXorRS};
    case Shl:
        return {Op::ShiftLeft, Op::ShiftLeftRS};
    default:
        return {Op::ShiftRight, Op::ShiftRightRS};
    }
}

/// `>` and `>=` use those of `<` and `<=`, with the operands swapped.
Forms jumpForms(TokenKind kind, bool when) {
    if (kind == Equal || kind == NotEqual) {
        return when == (kind == Equal) ? Forms{Op::JumpIfEqual, Op::JumpIfEqualRS}
                                       : Forms{Op::JumpUnlessEqual, Op::JumpUnlessEqualRS};
    }
    if (kind == Less || kind == Greater) {
        return when ? Forms{Op::JumpIfLess, Op::JumpIfLessRS, Op::JumpIfLessSR}
                    : Forms{Op::JumpUnlessLess, Op::JumpUnlessLessRS, Op::JumpUnlessLessSR};
    }
    return when ? Forms{Op::JumpIfLessOrEqual, Op::JumpIfLessOrEqualRS, Op::JumpIfLessOrEqualSR}
                : Forms{Op::JumpUnlessLessOrEqual, Op::JumpUnlessLessOrEqualRS, Op::JumpUnlessLessOrEqualSR};
}

bool needsFirstInRegister(const Forms& forms, Operand left, Operand right) {
    return left.isStatic && (right.isStatic || !forms.staticFirst);
}

Op opFor(const Forms& forms, Operand left, Operand right) {
    if (left.isStatic) {
        return *forms.staticFirst;
    }
    return right.isStatic ? forms.staticSecond : forms.registers;
}

bool isLogic(TokenKind kind) {
    return kind == And || kind == Or;
}

bool isComparison(TokenKind kind) {
    return kind >= Equal && kind <= GreaterOrEqual;
}

bool isSwapped(TokenKind kind) {
    return kind == Greater || kind == GreaterOrEqual;
}

/// How many operands from `first` on one Join can add to what stands before them, given that the first sum is a string.
/// A call ends the run, since it could change an array whose text has not been taken yet.
std::size_t joinableCount(const expression::Chain& chain, std::size_t first) {
    std::size_t count = 1;
    while (first + count < chain.operands.size() && count + 1 < mostJoined &&
           chain.operators[first + count - 1].kind == Plus && chain.operands[first + count].calls == Calls::Nothing) {
        ++count;
    }
    return count;
}

} // namespace

void ExpressionGenerator::generate(const Expression& expression, const expression::Chain& chain, int target) {
    if (isComparison(chain.operators.front().kind)) {
        comparison(chain, target);
    } else if (!isLogic(chain.operators.front().kind)) {
        arithmeticChain(chain, target);
    } else {
        Label isFalse;
        Label done;
        branchOnLogic(chain, false, isFalse);
        move(expression.span, constant(true), target);
        code_.emitJump(expression.span, {Op::Jump}, done);
        code_.place(isFalse);
        move(expression.span, constant(false), target);
        code_.place(done);
    }
}

void ExpressionGenerator::comparison(const expression::Chain& chain, int target) {
    const auto [kind, span] = chain.operators.front();
    int left = inRegister(chain.operands[0], chain.operands[1].calls);
    int right = inRegister(chain.operands[1]);
    if (isSwapped(kind)) {
        std::swap(left, right);
    }
    if (kind == Equal || kind == NotEqual) {
        code_.emit(span, {Op::Equal, kind == NotEqual, target, left, right});
    } else {
        code_.emit(span, {kind == Less || kind == Greater ? Op::Less : Op::LessOrEqual, 0, target, left, right});
    }
}

void ExpressionGenerator::arithmeticChain(const expression::Chain& chain, int target) {
    const int partial = code_.top();
    Operand left = operand(chain.operands[0], chain.operands[1].calls);
    bool isString = constantOf<std::u16string>(chain.operands[0]) != nullptr;
    for (std::size_t next = 1; next < chain.operands.size();) {
        const Operator op = chain.operators[next - 1];
        isString = op.kind == Plus && (isString || constantOf<std::u16string>(chain.operands[next]) != nullptr);
        const std::size_t count = isString ? joinableCount(chain, next) : 1;
        const int result = next + count == chain.operands.size() ? target : partial;
        if (count == 1) {
            arithmetic(op, left, operand(chain.operands[next]), result);
        } else {
            code_.releaseFrom(partial);
            pushCopy(op.span, left);
            const auto joined = static_cast<std::uint16_t>(1 + pushAll(std::span(chain.operands).subspan(next, count)));
            code_.emit(op.span, {Op::Join, joined, result, partial});
        }
        next += count;
        code_.releaseFrom(partial);
        left = {code_.takeRegister()};
    }
}

void ExpressionGenerator::arithmetic(Operator op, Operand left, Operand right, int target) {
    const FunctionBuilder::Scope scope(code_);
    const Forms forms = arithmeticForms(op.kind);
    if (needsFirstInRegister(forms, left, right)) {
        left = {pushCopy(op.span, left)};
    }
    code_.emit(op.span, {opFor(forms, left, right), 0, target, left.place, right.place});
}

void ExpressionGenerator::compareAndJump(Operator op, Operand left, Operand right, bool when, Label& target) {
    const FunctionBuilder::Scope scope(code_);
    if (isSwapped(op.kind)) {
        std::swap(left, right);
    }
    const Forms forms = jumpForms(op.kind, when);
    if (needsFirstInRegister(forms, left, right)) {
        left = {pushCopy(op.span, left)};
    }
    code_.emitJump(op.span, {opFor(forms, left, right), 0, left.place, right.place}, target);
}

void ExpressionGenerator::branch(const Expression& condition, bool when, Label& target) {
    const FunctionBuilder::Scope scope(code_);
    const auto* chain = condition.as<expression::Chain>();
    const auto* unary = condition.as<expression::Unary>();
    if (const auto* truth = constantOf<bool>(condition)) {
        if (*truth == when) {
            code_.emitJump(condition.span, {Op::Jump}, target);
        }
    } else if (unary && unary->op.kind == Not) {
        branch(*unary->operand, !when, target);
    } else if (chain && isLogic(chain->operators.front().kind)) {
        branchOnLogic(*chain, when, target);
    } else if (chain && isComparison(chain->operators.front().kind)) {
        const Operand left = operand(chain->operands[0], chain->operands[1].calls);
        compareAndJump(chain->operators.front(), left, operand(chain->operands[1]), when, target);
    } else {
        code_.emitJump(condition.span, {when ? Op::JumpIfTrue : Op::JumpIfFalse, 0, inRegister(condition)}, target);
    }
}

void ExpressionGenerator::branchOnLogic(const expression::Chain& chain, bool when, Label& target) {
    const bool decisive = chain.operators.front().kind == Or;
    Label decidedOtherwise;
    for (const Expression& operand : std::span(chain.operands).first(chain.operands.size() - 1)) {
        branch(operand, decisive, decisive == when ? target : decidedOtherwise);
    }
    branch(chain.operands.back(), when, target);
    code_.place(decidedOtherwise);
}

} // namespace mshell::m

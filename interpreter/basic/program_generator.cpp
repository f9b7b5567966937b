#include "interpreter/basic/program_generator.h"

#include "interpreter/basic/program_scope.h"
#include "interpreter/basic/statement_generator.h"
#include "interpreter/basic/support.h"

namespace mshell::basic {
namespace {

class ProgramGenerator {
public:
    ProgramGenerator(CodeWriter& code, const VariableTable& variables, const Listing& listing)
        : code_(code), variables_(variables), listing_(listing), expressions_(code, variables),
          statements_(code, expressions_) {}

    /// Returns the offset of each numbered line.
    std::map<int, int> generate(const Start& start) {
        code_.addEntryPoint();
        begin(start);
        if (start.runsUnnumbered) {
            for (const std::size_t position : listing_.unnumbered) {
                line(listing_.lines[position]);
            }
        }
        code_.dropEmptyMark();
        Label end;
        if (!start.fromLine) {
            code_.emit({}, {Op::Halt});
        } else if (const auto first = listing_.numbered.lower_bound(*start.fromLine);
                   first != listing_.numbered.begin()) {
            code_.emitJump({}, {Op::Jump}, first != listing_.numbered.end() ? lines_[first->first] : end);
        }

        std::map<int, int> offsets;
        Span last;
        for (const auto& [number, position] : listing_.numbered) {
            offsets[number] = code_.offset();
            code_.place(lines_[number]);
            line(listing_.lines[position]);
            last = listing_.lines[position].span;
        }
        code_.dropEmptyMark();
        code_.place(end);
        finish(last);

        code_.addHandler({0, code_.offset(), code_.offset(), 0});
        code_.call({}, 0, support::trapped);
        // A subroutine starts here too, with its offset as the argument.
        code_.addEntryPoint();
        code_.emit({}, {Op::JumpTo, 0, 0});
        return offsets;
    }

private:
    /// The first statement of a loop.
    struct LoopBody {
        Label label;
        int offset = 0;
    };

    void begin(const Start& start) {
        code_.call({}, support::begin, {code_.constant(start.isFresh)});
        for (const auto& [name, variable] : variables_.all()) {
            if (start.isFresh) {
                code_.move({}, variable.slot, code_.constant(VariableTable::emptyValueOf(name)));
            }
            if (variable.isArray) {
                code_.call({}, variable.slot, support::asArray, {variable.slot});
            }
        }
        if (start.isFresh) {
            code_.call({}, support::closeChannels);
        }
        if (start.resetsScreen) {
            code_.call({}, support::resetScreen);
        }
    }

    void finish(Span span) {
        code_.call(span, support::closeChannels);
        code_.emit(span, {Op::Halt});
    }

    void line(const Line& line) {
        code_.mark(line.span);
        Label end;
        for (std::size_t index = 0; index < line.statements.size(); ++index) {
            const FunctionBuilder::Scope scope(code_);
            const Statement& statement = line.statements[index];
            if (StatementGenerator::takes(statement)) {
                statements_.generate(statement);
            } else if (statement.word != Word::If) {
                flow(line, statement);
            } else if (Label* target =
                           index + 2 == line.statements.size() ? gotoLabel(line.statements.back()) : nullptr) {
                expressions_.jumpIf(statement.operands[0], true, *target);
                break;
            } else {
                expressions_.jumpIf(statement.operands[0], false, end);
            }
        }
        code_.place(end);
    }

    static std::optional<int> writtenLine(const Statement& statement) {
        const Expression& operand = statement.operands[0];
        return operand.kind == Expression::Kind::Number && operand.type == ValueType::Integer
                   ? std::optional(static_cast<int>(operand.number))
                   : std::nullopt;
    }

    /// Null unless it is a GOTO with the number of a line that exists.
    Label* gotoLabel(const Statement& statement) {
        const std::optional<int> number = statement.word == Word::Goto ? writtenLine(statement) : std::nullopt;
        return number && listing_.find(*number) != nullptr ? &lines_[*number] : nullptr;
    }

    /// Fails if it names a line that the program lacks.
    void checkLine(const Statement& statement) {
        const std::optional<int> number = writtenLine(statement);
        if (number && listing_.find(*number) == nullptr && !meansNoLine(statement.word, *number)) {
            code_.fail(statement.operands[0].span, Fault::LineNotFound, missingLineText(*number));
        }
    }

    void flow(const Line& line, const Statement& statement) {
        const Span span = statement.span;
        if (!lineOperandsOf(statement).empty()) {
            checkLine(statement);
        }
        switch (statement.word) {
        case Word::Goto:
            return jump(statement);
        case Word::Gosub:
            // The callee's registers are the caller's own, none of which outlasts a statement.
            code_.move(span, 0, statements_.call(statement));
            return code_.emit(span, {Op::Call, 1, 0, 0, code_.function().entryFor(1)});
        case Word::Return:
            return code_.emit(span, {Op::Return, 0, statements_.call(statement)});
        case Word::Pop:
            return pop(statement);
        case Word::For:
            return openLoop(statement);
        case Word::Next:
            return closeLoop(statement);
        case Word::Trap:
        case Word::Restore:
            statements_.call(statement);
            return;
        case Word::Data:
            if (&statement != line.statements.data()) {
                code_.fail(span, Fault::DataLine, "DATA needs a line of its own");
            }
            return;
        case Word::Stop:
            code_.call(span, keywordOf(Word::Print).name,
                       {code_.text(line.number ? "Stopped at line " + std::to_string(*line.number) : "Stopped")});
            [[fallthrough]];
        case Word::End:
            return finish(span);
        default:
            // It leaves a request for other code.
            statements_.call(statement);
            code_.emit(span, {Op::Halt});
        }
    }

    void jump(const Statement& statement) {
        if (Label* target = gotoLabel(statement)) {
            code_.emitJump(statement.span, {Op::Jump}, *target);
            return;
        }
        const int offset = code_.takeRegister();
        const Expression& number = statement.operands[0];
        code_.call(number.span, offset, support::findLine, {expressions_.value(number, ValueType::Integer)});
        code_.emit(statement.span, {Op::JumpTo, 0, offset});
    }

    void pop(const Statement& statement) {
        Label done;
        code_.emitJump(statement.span, {Op::JumpIfFalse, 0, statements_.call(statement)}, done);
        code_.emit(statement.span, {Op::DropCaller});
        code_.place(done);
    }

    void openLoop(const Statement& statement) {
        const Span span = statement.span;
        const std::vector<Expression>& operands = statement.operands;
        const Expression& variable = operands[0];
        expressions_.assign(variable, operands[1]);
        const int first = code_.takeRegister();
        code_.move(span, first, code_.number(expressions_.variableOf(variable).slot));
        expressions_.valueInto(code_.takeRegister(), operands[2], variable.type);
        if (operands.size() > 3) {
            expressions_.valueInto(code_.takeRegister(), operands[3], variable.type);
        } else {
            code_.move(span, code_.takeRegister(), code_.number(1));
        }
        // The body follows this move and the call.
        LoopBody& body = latestLoops_[variable.text] = {{}, code_.offset() + 2};
        code_.move(span, code_.takeRegister(), code_.number(body.offset));
        code_.callFrom(span, first, keywordOf(Word::For).name, first);
        code_.place(body.label);
    }

    /// Any FOR may have opened the loop, but it is nearly always the last one above that has the same variable.
    void closeLoop(const Statement& statement) {
        const Span span = statement.span;
        const Expression& variable = statement.operands[0];
        const LoopRegisters& loop = variables_.loop();
        const int slot = expressions_.variableOf(variable).slot;
        Label done;
        if (const auto likely = latestLoops_.find(variable.text); likely != latestLoops_.end()) {
            Label other;
            LoopBody& body = likely->second;
            code_.emitJump(span, {Op::JumpUnlessEqual, 0, loop.body, code_.number(body.offset)}, other);
            if (variable.type == ValueType::Integer && expressions_.isInRegister(variable)) {
                code_.emitJump(span, {Op::RangeNext, 0, slot, loop.limit}, body.label);
                wrap(span, slot, slot);
                code_.emitJump(span, {Op::Jump}, done);
            } else {
                advance(variable, done);
                code_.emitJump(span, {Op::Jump}, body.label);
            }
            code_.place(other);
        }
        code_.call(span, keywordOf(Word::Next).name, {code_.number(slot), code_.text(variable.text)});
        advance(variable, done);
        code_.emit(span, {Op::JumpTo, 0, loop.body});
        code_.place(done);
        code_.call(span, support::leaveLoop);
    }

    /// An integer is compared before it wraps, so that a loop up to the highest one ends.
    void advance(const Expression& variable, Label& done) {
        const FunctionBuilder::Scope scope(code_);
        const Span span = variable.span;
        const int sum = code_.takeRegister();
        code_.emit(span, {Op::Add, 0, sum, expressions_.value(variable, variable.type), variables_.loop().step});
        const int stored = variable.type == ValueType::Integer ? code_.takeRegister() : sum;
        if (variable.type == ValueType::Integer) {
            wrap(span, stored, sum);
        } else {
            code_.emit(span, {Op::ToSingle, 0, sum, sum});
        }
        expressions_.store(variable, stored, variable.type);
        code_.emitJump(span, {Op::RangeEnter, 0, sum, variables_.loop().limit}, done);
    }

    void wrap(Span span, int target, int source) { code_.emit(span, {Op::BitOr, 0, target, source, code_.number(0)}); }

    CodeWriter& code_;
    const VariableTable& variables_;
    const Listing& listing_;
    ExpressionGenerator expressions_;
    StatementGenerator statements_;
    std::map<int, Label> lines_;
    /// By the name of the variable.
    std::map<std::string, LoopBody> latestLoops_;
};

} // namespace

FunctionId addProgramFunction(ProgramBuilder& builder) {
    return builder.addFunction({}, 0, 1);
}

std::vector<Diagnostic> generateProgram(ProgramBuilder& builder, const Library& library, FunctionId function,
                                        VariableTable& variables, const std::shared_ptr<const Listing>& listing,
                                        const Start& start) {
    variables.declare(*listing, builder);
    builder.reopen(function);
    CodeWriter code(builder, library, function, listing->source);
    std::map<int, int> offsets = ProgramGenerator(code, variables, *listing).generate(start);
    code.function().scope = std::make_shared<ProgramScope>(listing, variables, std::move(offsets));
    return code.takeWarnings();
}

} // namespace mshell::basic

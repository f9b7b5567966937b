#include "interpreter/vm/program_builder.h"

namespace mshell {

ProgramBuilder ProgramBuilder::beside(const Program& base) {
    ProgramBuilder builder(base.library);
    builder.program_.statics.resize(base.statics.size());
    builder.program_.entryCount = base.entryCount;
    builder.program_.classes = base.classes;
    builder.setVersion(base.version, base.textStyle);
    for (const Function& function : base.functions) {
        if (function.native != nullptr) {
            builder.natives_.emplace(function.native, FunctionId{static_cast<int>(builder.program_.functions.size())});
        }
        builder.program_.functions.push_back({function, function.arity, function.native});
        builder.program_.functions.back().firstEntry = function.firstEntry;
    }
    return builder;
}

int ProgramBuilder::addGlobal(StaticValue initial) {
    program_.statics.push_back(std::move(initial));
    return -static_cast<int>(program_.statics.size());
}

int ProgramBuilder::constant(const StaticValue& value) {
    const auto [entry, isNew] = constants_.try_emplace(value, 0);
    if (isNew) {
        entry->second = addGlobal(value);
    }
    return entry->second;
}

int ProgramBuilder::constant(const Literal& literal) {
    return constant(std::visit([](const auto& value) { return StaticValue(value); }, literal));
}

FunctionId ProgramBuilder::addFunction(Callable identity, int least, int most) {
    Function& function = program_.functions.emplace_back(Function{std::move(identity)});
    function.arity.allow(least, most);
    function.firstEntry = program_.entryCount;
    program_.entryCount += most - least + 1;
    return {static_cast<int>(program_.functions.size()) - 1};
}

FunctionId ProgramBuilder::nativeFunction(const NativeFunction& native, Callable identity) {
    const auto [entry, isNew] = natives_.try_emplace(&native, FunctionId{static_cast<int>(program_.functions.size())});
    if (isNew) {
        program_.functions.push_back({std::move(identity), native.arity(), &native});
    }
    return entry->second;
}

ClassId ProgramBuilder::addClass(ClassDefinition definition) {
    program_.classes.push_back(std::move(definition));
    return {static_cast<int>(program_.classes.size()) - 1};
}

Program ProgramBuilder::finish(FunctionId start) && {
    program_.start = start;
    return std::move(program_);
}

void ProgramBuilder::reopen(FunctionId id) {
    Function& former = function(id);
    Function empty{former, former.arity};
    empty.firstEntry = former.firstEntry;
    former = std::move(empty);
    reopened_.insert(id);
}

ProgramUpdate ProgramBuilder::takeUpdate(FunctionId start) {
    ProgramUpdate update{{},
                         {program_.statics.begin() + takenStatics_, program_.statics.end()},
                         program_.entryCount,
                         start,
                         program_.classes,
                         program_.version,
                         program_.textStyle};
    takenStatics_ = std::ssize(program_.statics);
    while (takenFunctions_ < std::ssize(program_.functions)) {
        reopened_.insert({takenFunctions_++});
    }
    for (const FunctionId id : reopened_) {
        update.functions.emplace_back(id, function(id));
    }
    reopened_.clear();
    return update;
}

FunctionBuilder::FunctionBuilder(Function& function, std::shared_ptr<const Source> source, int variableCount)
    : function_(function), top_(variableCount) {
    function.source = std::move(source);
    function.frameSize = variableCount + 1;
}

int FunctionBuilder::takeRegister() {
    // One more than is taken, since a result may be put in `top()` before it is taken.
    function_.frameSize = std::max(function_.frameSize, top_ + 2);
    return top_++;
}

void FunctionBuilder::emit(Span span, Instruction instruction) {
    function_.code.push_back(instruction);
    function_.spans.push_back(span);
}

void FunctionBuilder::emitJump(Span span, Instruction instruction, Label& target) {
    if (target.offset_) {
        instruction.n = 1;
        instruction.c = *target.offset_ - offset();
    } else {
        target.waitingJumps_.push_back(offset());
    }
    emit(span, instruction);
}

void FunctionBuilder::mark(Span span) {
    dropEmptyMark();
    function_.marks.push_back({offset(), span});
}

bool FunctionBuilder::dropEmptyMark() {
    const bool isEmpty = !function_.marks.empty() && function_.marks.back().offset == offset();
    if (isEmpty) {
        function_.marks.pop_back();
    }
    return isEmpty;
}

void FunctionBuilder::place(Label& label) {
    label.offset_ = offset();
    for (const int jump : label.waitingJumps_) {
        function_.code[jump].c = offset() - jump;
    }
}

} // namespace mshell

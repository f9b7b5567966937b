#include "interpreter/basic/machine.h"

#include "interpreter/basic/listing_file.h"
#include "interpreter/vm/inspector.h"

#include <algorithm>
#include <cmath>

namespace mshell::basic {
namespace {

/// Nothing for the errors that have no number in the original, and that no TRAP takes.
std::optional<Fault> faultOf(const ScriptError& error) {
    if (const auto* own = dynamic_cast<const FaultError*>(&error)) {
        return own->fault();
    }
    switch (error.error()) {
    case Error::ErrDivideByZero:
    case Error::ExcStringPosOutOfRange:
        return std::nullopt;
    case Error::ExcIndexOutOfRange:
        return Fault::ArrayBounds;
    case Error::ErrNoMemory:
        return Fault::OutOfMemory;
    case Error::ErrNotFound:
    case Error::ErrPathNotFound:
        return Fault::FileNotFound;
    case Error::ErrArgument:
    case Error::ExcInvalidParam:
    case Error::ExcValueOutOfRange:
        return Fault::Value;
    default:
        return Fault::Io;
    }
}

/// What the error itself says, without its tag.
std::string causeOf(const ScriptError& error) {
    const std::string_view message = error.what();
    const std::size_t colon = message.find(": ");
    return error.detail().empty() && colon != std::string_view::npos ? std::string(message.substr(colon + 2))
                                                                     : error.detail();
}

} // namespace

void Machine::begin(bool isFresh) {
    scope_.reset();
    subroutines_ = 0;
    keep(0);
    trapOffset_.reset();
    request_.reset();
    if (isFresh) {
        data_ = {};
        lastError_ = 0;
        usesDegrees_ = false;
    }
}

const ProgramScope& Machine::scope() {
    if (!scope_) {
        scope_ = std::static_pointer_cast<const ProgramScope>(Inspector(process_).function(0).scope);
    }
    return *scope_;
}

void Machine::keep(std::size_t entries) {
    stack_.resize(entries);
    const Entry top = stack_.empty() ? Entry() : stack_.back();
    const LoopRegisters& loop = scope().variables().loop();
    const Inspector inspector(process_);
    inspector.global(loop.body) = top.body;
    inspector.global(loop.limit) = top.limit;
    inspector.global(loop.step) = top.step;
}

void Machine::push(const Entry& entry) {
    if (stack_.size() == stackCapacity) {
        fail(Fault::StackOverflow,
             std::to_string(stackCapacity) + " subroutines and loops are open; is one left by GOTO, with no POP?");
    }
    stack_.push_back(entry);
    keep(stack_.size());
}

void Machine::enterSubroutine() {
    push({});
    ++subroutines_;
}

bool Machine::dropSubroutine() {
    if (subroutines_ == 0) {
        return false;
    }
    --subroutines_;
    while (stack_.back().body != Entry::subroutine) {
        stack_.pop_back();
    }
    keep(stack_.size() - 1);
    return true;
}

void Machine::leaveSubroutine() {
    if (!dropSubroutine()) {
        fail(Fault::StackEmpty, "no GOSUB waits for this RETURN");
    }
}

bool Machine::pop() {
    if (stack_.empty()) {
        fail(Fault::StackEmpty, "no subroutine or loop is open");
    }
    if (dropSubroutine()) {
        return true;
    }
    leaveLoop();
    return false;
}

void Machine::enterLoop(int variable, double limit, double step, int body) {
    // With no step the VM counts down, so no value reaches this limit and the body runs once.
    push({body, variable, step == 0 ? HUGE_VAL : limit, step});
}

bool Machine::returnToLoop(int variable) {
    const auto found = std::find_if(stack_.rbegin(), stack_.rend(), [variable](const Entry& entry) {
        return entry.body == Entry::subroutine || entry.variable == variable;
    });
    process_.spend(found - stack_.rbegin());
    if (found == stack_.rend() || found->body == Entry::subroutine) {
        return false;
    }
    keep(stack_.rend() - found);
    return true;
}

void Machine::leaveLoop() {
    keep(stack_.size() - 1);
}

std::string_view Machine::readData() {
    const Listing& listing = scope().listing();
    for (auto entry = listing.numbered.lower_bound(data_.line); entry != listing.numbered.end(); ++entry) {
        process_.spend(1);
        data_ = {entry->first, entry->first == data_.line ? data_.offset : 0};
        const Statement& first = listing.lines[entry->second].statements.front();
        if (first.word == Word::Data && data_.offset <= first.text.size()) {
            const std::string_view rest = std::string_view(first.text).substr(data_.offset);
            const std::string_view item = rest.substr(0, rest.find(','));
            data_.offset += item.size() + 1;
            return trimmed(item);
        }
    }
    fail(Fault::OutOfData, "READ has had all the values of the DATA lines; RESTORE goes back");
}

void Machine::restoreData(int line) {
    if (!meansNoLine(Word::Restore, line)) {
        scope().offsetOf(line);
    }
    data_ = {line};
}

void Machine::setTrap(int line) {
    trapOffset_ = meansNoLine(Word::Trap, line) ? std::nullopt : std::optional(scope().offsetOf(line));
}

int Machine::springTrap() {
    lastError_ = static_cast<int>(raised_);
    return std::exchange(trapOffset_, std::nullopt).value_or(0);
}

TranslatedError Machine::translate(Process& process, const ScriptError& error) {
    Machine& machine = of(process);
    const Inspector inspector(process);
    const Location location = inspector.location(0);
    const std::string line = machine.scope().nameOfFrame(inspector.function(0), location);
    const std::string place = line.empty() ? "" : " at " + line;
    const std::optional<Fault> fault = faultOf(error);
    if (!fault) {
        const bool isDivision = error.error() == Error::ErrDivideByZero;
        return {(isDivision ? "Division by zero" : "String bounds") + place, isDivision ? "" : error.detail(), false};
    }
    // What a debugger evaluates between an error and its TRAP must not change the number.
    machine.raised_ = location.source == machine.scope().listing().source ? *fault : machine.raised_;
    return {textOf(*fault) + place, noteOf(*fault, causeOf(error)), machine.trapOffset_.has_value()};
}

void Machine::request(Word word, std::shared_ptr<const Listing> listing, int line) {
    request_ = {word, process_.stack().front().location.span, std::move(listing), line};
}

void Machine::requestWith(Word word, const SourceFile& file) {
    auto listing = std::make_shared<const Listing>(readListing(file));
    if (!listing->errors.empty()) {
        fail(listing->firstFault.fault, listing->errors.front().location.text() + ": " + listing->firstFault.detail);
    }
    if (word == Word::Enter && scope().listing().source->text().size() + file.bytes.size() > Listing::mostBytes) {
        fail(Fault::OutOfMemory, Listing::sizeLimitText());
    }
    request(word, std::move(listing));
}

} // namespace mshell::basic

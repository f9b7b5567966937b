#include "interpreter/basic/workspace.h"

namespace mshell::basic {

Workspace::Workspace(std::shared_ptr<const Library> library, std::string name)
    : library_(std::move(library)), name_(std::move(name)), builder_(library_), variables_(builder_),
      idle_(builder_.addFunction({}, 0, 0)), main_(addProgramFunction(builder_)) {}

Program Workspace::firstProgram(const std::shared_ptr<const Listing>& listing) {
    const auto nothing = std::make_shared<const Listing>(std::make_shared<Source>(name_, ""));
    FunctionBuilder idle(builder_.function(idle_), nothing->source, 0);
    idle.addEntryPoint();
    idle.emit({}, {Op::Halt});
    builder_.function(idle_).scope = std::make_shared<ProgramScope>(nothing, variables_, std::map<int, int>());

    const FunctionId start = listing ? main_ : idle_;
    compile(listing ? listing : nothing, {});
    Program program = ProgramBuilder(builder_).finish(start);
    program.translateError = Machine::translate;
    return program;
}

Workspace::Step Workspace::enter(std::string_view line) {
    draft_.clear();
    if (line.size() > Listing::mostBytes) {
        return {.errors = Listing::unreadable(name_, 1, Fault::OutOfMemory, Listing::sizeLimitText()).errors};
    }
    const Listing typed(std::make_shared<Source>(name_, std::string(line)), arrays_);
    if (!typed.errors.empty()) {
        return {.errors = typed.errors};
    }
    arrays_ = typed.arrays;
    std::string unnumbered;
    for (const Line& entry : typed.lines) {
        if (!entry.number) {
            unnumbered.append(typed.source->text(entry.span)) += '\n';
        } else if (entry.isRemoval()) {
            lines_.erase(*entry.number);
        } else {
            lines_[*entry.number] = typed.listed(entry);
        }
    }
    return unnumbered.empty() ? Step() : compileText(programText() + unnumbered, {.fromLine = std::nullopt});
}

Workspace::Step Workspace::carryOn(Process& process) {
    const std::optional<Request> request = Machine::of(process).takeRequest();
    if (!request) {
        // A program that fails has ended too, and so closes its channels.
        const bool hasFailed = process.state() == Process::State::Failed;
        return hasFailed && !process.failure().stack.front().function.empty() ? enter(keywordOf(Word::End).name)
                                                                              : Step();
    }
    const Line& line = *listing_->lineAt(request->statement.begin);
    const std::string rest = restAfter(line, request->statement);
    Start next{.fromLine = line.number ? std::optional(*line.number + 1) : start_.fromLine};
    switch (request->word) {
    case Word::Run:
        return compile(listing_, {.runsUnnumbered = false, .isFresh = true, .resetsScreen = true});
    case Word::Edit:
        draft_ = lines_[request->line];
        return {};
    case Word::Enter:
        return compileText(programText() + request->listing->typed() + rest, next);
    case Word::Load:
    case Word::New:
        arrays_.clear();
        if (line.number && request->listing) {
            return compile(request->listing, {.isFresh = true});
        }
        next.isFresh = true;
        return compileText((request->listing ? request->listing->typed() : "") + (line.number ? "" : rest), next);
    default:
        return {.endsShell = true};
    }
}

std::string Workspace::programText() const {
    std::string text;
    for (const auto& entry : lines_) {
        text.append(entry.second) += '\n';
    }
    return text;
}

std::string Workspace::restAfter(const Line& line, Span statement) const {
    std::string rest;
    const auto add = [&](Span span) { rest.append(listing_->source->text(span)) += '\n'; };
    const auto following = std::ranges::upper_bound(line.statements, statement.begin, {},
                                                    [](const Statement& other) { return other.span.begin; });
    if (following != line.statements.end()) {
        add(following->span.to(line.span));
    }
    for (const std::size_t position : listing_->unnumbered) {
        if (const Span span = listing_->lines[position].span; !line.number && span.begin > statement.begin) {
            add(span);
        }
    }
    return rest;
}

Workspace::Step Workspace::compileText(std::string text, const Start& start) {
    auto listing = std::make_shared<const Listing>(std::make_shared<Source>(name_, std::move(text)), arrays_);
    return listing->errors.empty() ? compile(std::move(listing), start) : Step{.errors = listing->errors};
}

Workspace::Step Workspace::compile(std::shared_ptr<const Listing> listing, const Start& start) {
    listing_ = std::move(listing);
    start_ = start;
    arrays_ = listing_->arrays;
    lines_.clear();
    for (const auto& [number, position] : listing_->numbered) {
        lines_.emplace_hint(lines_.end(), number, listing_->listed(listing_->lines[position]));
    }
    warnings_ = generateProgram(builder_, *library_, main_, variables_, listing_, start);
    return {builder_.takeUpdate(main_)};
}

} // namespace mshell::basic

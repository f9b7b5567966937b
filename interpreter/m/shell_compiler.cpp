#include "interpreter/m/shell_compiler.h"

#include "interpreter/library/builtins.h"
#include "interpreter/m/checkpoint.h"
#include "interpreter/m/declarer.h"
#include "interpreter/m/expression_generator.h"
#include "interpreter/m/generator.h"
#include "interpreter/m/module_set.h"
#include "interpreter/m/open_blocks.h"
#include "interpreter/m/resolver.h"
#include "interpreter/m/shell_completion.h"
#include "interpreter/m/simple_call.h"
#include "interpreter/m/tree_walk.h"
#include "interpreter/vm/call.h"

#include <algorithm>

namespace mshell::m {
namespace {

const NativeFunction& echoFunction() {
    static const NativeFunction function("print(value)", "Writes a line, unless the value is null.", [](Call& call) {
        return call[0].isNull() ? Value() : printFunction().body()(call);
    });
    return function;
}

/// A call that needs no resolving.
Expression resolvedCall(FunctionId function, Span span) {
    auto callee = std::make_unique<Reference>(Reference{.span = span, .function = function});
    return {span, expression::Call{std::move(callee)}, Calls::Script};
}

class ShellCompiler : public InteractiveCompiler {
public:
    ShellCompiler(std::string inputName, SourceFile startUpFile, std::shared_ptr<const Library> library,
                  ModuleFinder findModule, Target target)
        : inputName_(std::move(inputName)), startUpFile_(std::move(startUpFile)),
          modules_(std::move(library), std::move(findModule), target), script_(modules_.analyse({inputName_})),
          program_(modules_.program()) {
        modules_.generateFrom(0);
        emptyProgram_ = ProgramBuilder(program_).finish(script_.mainCode);
        program_.takeUpdate(script_.mainCode);
        script_.mainCode = program_.addFunction({"", script_.number, -1}, 0, 0);
    }

    const Program& emptyProgram() const override { return emptyProgram_; }
    Step startUp() override {
        readText(script_, startUpFile_);
        script_.tree = parse(*script_.source, script_.errors);
        return compileTree(false);
    }
    std::string prompt() const override { return isMidInput() ? "  " : "m>"; }

    Step enter(std::string_view line) override;
    bool isMidInput() const override { return !input_.empty(); }
    Step endInput() override;
    void dropInput() override {
        input_.clear();
        blocks_ = {};
    }

    LineCompletions complete(std::string_view line, const FileLister& listFiles) const override;

private:
    /// A function's declaration, for its options and defaults.
    struct Definition {
        const statement::Function* node;
        std::shared_ptr<const Source> source;
    };
    /// A function that has given way to one with other parameters.
    struct Succession {
        FunctionId former;
        const statement::Function* successor;
    };

    void setSource(std::string text);
    void readSimpleCall();
    const Definition* definitionOf(const Reference& callee) const;
    void placeOption(SimpleCall::Option& option, const Reference& callee, std::vector<Expression>& arguments);
    void fillDefaults(expression::Call& call);

    Step compileTree(bool echoes);
    std::vector<Succession> releaseRedeclaredNames();
    void releaseClass(const statement::Class& declared);
    void releaseMethod(const statement::Function& method);
    void releaseType(const statement::Assign& assignment);
    void echo(Block& statements);
    void forward(const Succession& succession);
    void keepDeclarations(std::size_t firstNewModule);

    std::string inputName_;
    SourceFile startUpFile_;
    ModuleSet modules_;
    Module& script_;
    ProgramBuilder& program_;
    Program emptyProgram_;

    std::string input_;
    OpenBlocks blocks_;

    /// Names are views into the inputs that declared them.
    std::vector<std::shared_ptr<const Source>> sources_;
    std::vector<SyntaxTree> trees_;
    std::map<FunctionId, Definition> definitions_;
};

void ShellCompiler::setSource(std::string text) {
    script_.source = std::make_shared<Source>(inputName_, std::move(text));
    script_.errors = ErrorList(script_.source);
    script_.tree = {};
}

InteractiveCompiler::Step ShellCompiler::enter(std::string_view line) {
    if (input_.size() + line.size() > Source::maxBytes) {
        dropInput();
        setSource("");
        script_.errors.add({}, "an input may have at most " + std::to_string(Source::maxBytes >> 20) + " MiB");
        return {std::nullopt, errorsOf(script_)};
    }
    if (!isMidInput() && simpleCalleeIn(line, script_, modules_.builtins())) {
        setSource(std::string(line));
        readSimpleCall();
        return compileTree(true);
    }
    input_.append(line).push_back('\n');
    blocks_.addLine(line);
    return blocks_.isAnyOpen() ? Step() : endInput();
}

InteractiveCompiler::Step ShellCompiler::endInput() {
    setSource(std::move(input_));
    dropInput();
    script_.tree = parse(*script_.source, script_.errors);
    return compileTree(true);
}

void ShellCompiler::readSimpleCall() {
    const Source& source = *script_.source;
    auto callee = std::make_unique<Reference>(simpleCalleeIn(source.text(), script_, modules_.builtins()).value());
    SimpleCall call = parseSimpleCall(source, callee->span.end, script_.errors);
    for (SimpleCall::Option& option : call.options) {
        placeOption(option, *callee, call.arguments);
    }
    const Span span{callee->span.begin, static_cast<std::uint32_t>(source.text().size())};
    script_.tree.statements.push_back(
        {span, statement::Evaluate{{span, expression::Call{std::move(callee), std::move(call.arguments)}}}});
}

const ShellCompiler::Definition* ShellCompiler::definitionOf(const Reference& callee) const {
    const Module* owner = ownerIn(script_, callee);
    if (owner == nullptr || !owner->functions.contains(callee.name.text)) {
        return nullptr;
    }
    const auto found = definitions_.find(owner->functions.at(callee.name.text).id);
    return found == definitions_.end() ? nullptr : &found->second;
}

/// The optional arguments that it skips stay Missing, for `fillDefaults`.
void ShellCompiler::placeOption(SimpleCall::Option& option, const Reference& callee,
                                std::vector<Expression>& arguments) {
    const Definition* definition = definitionOf(callee);
    const std::string function = code(callee.name.text);
    const std::string written = code("/" + std::string(option.letter.text));
    if (definition == nullptr || definition->node->options.empty()) {
        script_.errors.add(option.letter.span, function + " has no options");
        return;
    }
    const std::vector<Parameter>& parameters = definition->node->parameters;
    std::size_t index = parameters.size();
    std::string offered;
    for (const auto& [letter, parameter] : definition->node->options) {
        offered += " /" + std::string(letter.text) + ":" + std::string(parameter.text);
        if (letter.text == option.letter.text) {
            index = std::ranges::find(parameters, parameter.text, [](const Parameter& p) { return p.name.text; }) -
                    parameters.begin();
        }
    }
    if (index == parameters.size()) {
        script_.errors.add(option.letter.span, function + " has no option " + written, "it has" + offered);
    } else if (!parameters[std::min(arguments.size(), index)].defaultValue) {
        script_.errors.add(callee.span,
                           function + " needs a value for " + code(parameters[arguments.size()].name.text));
    } else if (index < arguments.size() && arguments[index].as<expression::Missing>() == nullptr) {
        script_.errors.add(option.letter.span, code(parameters[index].name.text) + " is given twice");
    } else {
        arguments.resize(std::max(arguments.size(), index + 1));
        arguments[index] = std::move(option.value);
    }
}

/// Each default becomes a function of its own, since it belongs to another source than the call.
void ShellCompiler::fillDefaults(expression::Call& call) {
    for (std::size_t index = 0; index < call.arguments.size(); ++index) {
        if (call.arguments[index].as<expression::Missing>() == nullptr) {
            continue;
        }
        const Definition& definition = *definitionOf(*call.callee);
        const Expression& value = *definition.node->parameters[index].defaultValue;
        const mshell::Function& declared = program_.function(*definition.node->id);
        const FunctionId id = program_.addFunction(declared, 0, 0);
        program_.function(id).scope = declared.scope;
        FunctionBuilder builder(program_.function(id), definition.source, 0);
        builder.addEntryPoint();
        builder.emit(value.span, {Op::Return, 0, ExpressionGenerator(program_, builder, false).push(value)});
        call.arguments[index] = resolvedCall(id, call.callee->span);
    }
}

InteractiveCompiler::Step ShellCompiler::compileTree(bool echoes) {
    const std::size_t moduleCount = modules_.all().size();
    modules_.forgetFrom(moduleCount);
    Checkpoint before(script_);

    std::vector<Succession> successions;
    if (script_.errors.isEmpty()) {
        successions = releaseRedeclaredNames();
        resolve(script_, modules_, program_);
    }
    std::vector<Diagnostic> errors = errorsOf(script_);
    script_.required.clear();
    script_.lacksRequired = false;
    if (!errors.empty() || script_.tree.statements.empty()) {
        before.restore();
        modules_.forgetFrom(moduleCount);
        return {std::nullopt, std::move(errors)};
    }

    if (echoes) {
        echo(script_.tree.statements);
    }
    program_.reopen(script_.mainCode);
    for (const Statement* function : functionsIn(script_.tree.statements)) {
        program_.reopen(*function->as<statement::Function>()->id);
    }
    generate(script_, program_);
    modules_.generateFrom(moduleCount);
    for (const Succession& succession : successions) {
        forward(succession);
    }
    keepDeclarations(moduleCount);
    return {program_.takeUpdate(script_.mainCode)};
}

/// A function with the same numbers of arguments takes the place of the old one, as if that had been a forward
/// declaration. Any other is a new function.
std::vector<ShellCompiler::Succession> ShellCompiler::releaseRedeclaredNames() {
    std::vector<Succession> successions;
    for (const Statement& statement : script_.tree.statements) {
        const auto* function = statement.as<statement::Function>();
        if (const auto* declared = statement.as<statement::Class>()) {
            releaseClass(*declared);
        } else if (function != nullptr && function->owner) {
            releaseMethod(*function);
        } else if (const auto* assignment = statement.as<statement::Assign>()) {
            releaseType(*assignment);
        }
        if (function == nullptr || function->owner) {
            continue;
        }
        script_.classes.erase(function->name.text);
        const auto former = script_.functions.find(function->name.text);
        if (former == script_.functions.end()) {
            continue;
        }
        if (!function->isForward && program_.function(former->second.id).arity == arityOf(*function)) {
            former->second.isForwardOnly = true;
            script_.types->signatures[former->second.id] = {};
        } else {
            successions.push_back({former->second.id, function});
            script_.functions.erase(former);
        }
    }
    return successions;
}

/// The name passes to a new class. Instances, heirs and typed variables keep the old one.
void ShellCompiler::releaseClass(const statement::Class& declared) {
    script_.functions.erase(declared.name.text);
    const auto former = script_.classes.find(declared.name.text);
    if (former != script_.classes.end() && (declared.isForward || !former->second->isForwardOnly)) {
        script_.classes.erase(former);
    }
}

/// A method gets its new body in place, so the instances that there are have it too.
void ShellCompiler::releaseMethod(const statement::Function& method) {
    const auto owner = script_.classes.find(method.owner->text);
    if (const auto* former = owner != script_.classes.end() ? owner->second->methods.find(method.name.text) : nullptr) {
        DeclaredClass::Method released = *former;
        released.function.isForwardOnly = true;
        owner->second->methods.put(std::move(released));
    }
}

/// A variable takes the type that it is given anew, such as a class that has been declared again.
void ShellCompiler::releaseType(const statement::Assign& assignment) {
    const auto* target = assignment.target.as<expression::Variable>();
    if (target == nullptr || !target->reference->className || target->reference->prefix == Reference::Prefix::Module) {
        return;
    }
    if (const auto former = script_.globals.find(target->reference->name.text); former != script_.globals.end()) {
        former->second.type = nullptr;
    }
}

void ShellCompiler::echo(Block& statements) {
    auto* lone = statements.size() == 1 ? std::get_if<statement::Evaluate>(&statements.front().node) : nullptr;
    if (lone == nullptr) {
        return;
    }
    if (auto* call = std::get_if<expression::Call>(&lone->expression.node)) {
        fillDefaults(*call);
    }
    Expression printing = resolvedCall(program_.nativeFunction(echoFunction(), {"print"}), lone->expression.span);
    std::get<expression::Call>(printing.node).arguments.push_back(std::move(lone->expression));
    lone->expression = std::move(printing);
}

/// Code that was compiled against the former function reaches its successor, if that takes the arguments.
void ShellCompiler::forward(const Succession& succession) {
    const mshell::Function& successor = program_.function(*succession.successor->id);
    const Span span = succession.successor->name.span;
    program_.reopen(succession.former);
    mshell::Function& former = program_.function(succession.former);
    former.scope = successor.scope;
    FunctionBuilder builder(former, script_.source, 0);
    for (int count = former.arity.least(); former.arity.accepts(count); ++count) {
        while (builder.top() < count) {
            builder.takeRegister();
        }
        builder.addEntryPoint();
        if (successor.arity.accepts(count)) {
            builder.emit(span, {Op::Call, 0, 0, 0, successor.entryFor(count)});
            builder.emit(span, {Op::Return});
        } else {
            ExpressionGenerator(program_, builder, false)
                .throwError(span, Error::ExcWrongParamCount,
                            code(successor.name) + " now takes " + successor.arity.text() + ", not " +
                                std::to_string(count));
        }
    }
}

void ShellCompiler::keepDeclarations(std::size_t firstNewModule) {
    const auto noteDefinitions = [this](const Module& module) {
        bool hasAny = false;
        for (const Statement& statement : module.tree.statements) {
            if (const auto* function = statement.as<statement::Function>(); function && function->id) {
                definitions_[*function->id] = {function, module.source};
                hasAny = true;
            }
        }
        return hasAny;
    };
    std::for_each(modules_.all().begin() + static_cast<std::ptrdiff_t>(firstNewModule), modules_.all().end(),
                  noteDefinitions);
    if (noteDefinitions(script_)) {
        trees_.push_back(std::move(script_.tree));
    }
    sources_.push_back(script_.source);
    for (auto& entry : script_.globals) {
        entry.second.declaration = earlierInput;
    }
}

LineCompletions ShellCompiler::complete(std::string_view line, const FileLister& listFiles) const {
    const auto callee = isMidInput() ? std::nullopt : simpleCalleeIn(line, script_, modules_.builtins());
    if (callee && callee->span.end < line.size()) {
        return completePath(line, callee->span.end, listFiles);
    }
    return completeName(line, script_, modules_.library());
}

} // namespace

std::unique_ptr<InteractiveCompiler> makeShellCompiler(std::string inputName, SourceFile startUpFile,
                                                       std::shared_ptr<const Library> library, ModuleFinder findModule,
                                                       Target target) {
    return std::make_unique<ShellCompiler>(std::move(inputName), std::move(startUpFile), std::move(library),
                                           std::move(findModule), target);
}

} // namespace mshell::m

#include "interpreter/library/builtins.h"
#include "interpreter/m/assist/insight.h"
#include "interpreter/m/assist/shape.h"
#include "interpreter/m/lexer.h"
#include "interpreter/m/shell_compiler.h"
#include "interpreter/runtime/text_encoding.h"
#include "tests/fuzz/script_promises.h"
#include "tests/interpreter/sandbox.h"

namespace mshell::fuzz {
namespace {

std::shared_ptr<const Library> sharedCoreLibrary() {
    static const auto library = std::make_shared<const Library>(coreLibrary());
    return library;
}

/// What follows a form feed is the module `ex`.
m::ModuleFinder moduleIn(std::string_view input) {
    const std::size_t feed = input.find('\f');
    return [text = std::string(feed == std::string_view::npos ? "" : input.substr(feed + 1))](const std::string& name) {
        return name == "ex" ? std::optional(m::SourceFile{"ex.mm", text}) : std::nullopt;
    };
}

m::SourceFile scriptIn(std::string_view input) {
    return {"main.m", std::string(input.substr(0, input.find('\f')))};
}

void compileAndRun(std::string_view input) {
    m::Compilation compilation = m::compile(scriptIn(input), sharedCoreLibrary(), moduleIn(input));
    promise(compilation.program.has_value() == compilation.errors.empty(), "a script compiles or has errors");
    promiseLocated(compilation.errors);
    if (!compilation.program) {
        return;
    }
    const std::vector<Diagnostic> warnings =
        m::check(scriptIn(input), "", sharedCoreLibrary(), moduleIn(input)).diagnostics;
    promiseLocated(warnings);
    promise(std::ranges::count(warnings, Severity::Error, &Diagnostic::severity) == 0,
            "a check finds no error in what compiles");
    testing::SandboxHost host;
    Process process(std::move(*compilation.program), host, watchedHeap);
    runBounded(process);
}

/// Each with the line that it is on.
std::vector<std::pair<int, std::string>> tokensOf(const std::string& bytes) {
    const Source source("main.m", decodeText(bytes, detectFormat(bytes)));
    std::vector<std::pair<int, std::string>> tokens;
    m::Lexer lexer(source.text());
    for (m::Token token = lexer.next(); token.kind != m::TokenKind::EndOfFile; token = lexer.next()) {
        tokens.emplace_back(source.lineOf(token.span.begin), source.text(token.span));
    }
    return tokens;
}

void formatTwice(std::string_view input) {
    const m::SourceFile file{"main.m", std::string(input)};
    const m::Formatting once = m::formatFile(file);
    promiseLocated(once.errors);
    if (!once.errors.empty()) {
        return;
    }
    promise(tokensOf(once.bytes) == tokensOf(file.bytes), "formatting keeps every token and comment on its line");
    const m::Formatting twice = m::formatFile({file.path, once.bytes});
    promise(twice.errors.empty() && twice.bytes == once.bytes, "formatting again changes nothing");
    const auto errorsOf = [](const std::string& bytes) {
        std::vector<std::string> messages;
        for (const Diagnostic& error : m::compile({"main.m", bytes}, sharedCoreLibrary(), moduleIn("")).errors) {
            messages.push_back(error.message);
        }
        return messages;
    };
    promise(errorsOf(once.bytes) == errorsOf(file.bytes), "formatting keeps the meaning");
}

void assistEditing(std::string_view input) {
    const auto source = std::make_shared<const Source>("main.m", wellFormed(scriptIn(input).bytes));
    const auto insight = m::readInsight(
        source, false, {sharedCoreLibrary(), moduleIn(input), [] { return std::vector<std::string>{"ex"}; }});
    askAsAnEditor(*source, *insight, m::scanLine, m::partnersAt);
    promise(m::indentOfLastLine(source->text()).value_or(0) >= 0, "an indent is not negative");
}

void typeIntoShell(std::string_view input) {
    const auto compiler = m::makeShellCompiler("shell", {"autoexec.m", "function ls(path='', n=0) print path end"},
                                               sharedCoreLibrary(), moduleIn(input), {});
    typeInto(*compiler, scriptIn(input).bytes);
}

} // namespace

std::vector<Target> mTargets() {
    const QStringList scripts{"tests/scripts/*.m", "tests/bench/programs/*.m"};
    const QStringList anyCode = scripts + QStringList{"resources/*.m"};
    return {{"m", compileAndRun, scripts},
            {"m-format", formatTwice, anyCode},
            {"m-editor", assistEditing, anyCode},
            {"m-shell", typeIntoShell, scripts}};
}

} // namespace mshell::fuzz

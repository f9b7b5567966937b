#include "interpreter/basic/shell_compiler.h"

#include "interpreter/basic/workspace.h"

namespace mshell::basic {
namespace {

class ImmediateMode : public InteractiveCompiler {
public:
    ImmediateMode(std::string name, std::shared_ptr<const Library> library)
        : workspace_(std::move(library), std::move(name)), emptyProgram_(workspace_.firstProgram()) {}

    const Program& emptyProgram() const override { return emptyProgram_; }
    Step startUp() override { return {}; }
    std::string prompt() const override { return draft().empty() ? "basic>" : "edit>"; }
    std::string draft() const override { return workspace_.draft(); }
    Step enter(std::string_view line) override { return workspace_.enter(line); }
    Step carryOn(Process& process) override { return workspace_.carryOn(process); }
    bool isMidInput() const override { return false; }
    Step endInput() override { return {}; }
    void dropInput() override {}

    LineCompletions complete(std::string_view line, const FileLister& listFiles) const override {
        const std::vector<Token> tokens = lexLine(line);
        if (tokens.empty() || tokens.back().span.end != line.size()) {
            return {line.size()};
        }
        const std::size_t start = tokens.back().span.begin;
        if (line[start] == '"') {
            return tokens.back().kind == Token::Kind::Invalid ? files(line, start, listFiles) : LineCompletions();
        }
        return tokens.back().kind == Token::Kind::Rest ? LineCompletions()
                                                       : LineCompletions{start, words(upperCase(line.substr(start)))};
    }

private:
    /// Of the string that has been opened at `quote`.
    static LineCompletions files(std::string_view line, std::size_t quote, const FileLister& listFiles) {
        const Token closed = lexLine(std::string(line.substr(quote)) + '"').front();
        LineCompletions found{quote};
        if (closed.kind == Token::Kind::String) {
            for (const std::string& path : listFiles(closed.text)) {
                const std::string literal = stringLiteral(path);
                found.candidates.push_back(literal.substr(0, literal.size() - (path.ends_with('\\') ? 1 : 0)));
            }
        }
        std::ranges::sort(found.candidates);
        return found;
    }

    std::vector<std::string> words(const std::string& start) const {
        NameSet found;
        for (const Keyword& keyword : keywords()) {
            if (keyword.isSupported() && isNameCharacter(keyword.name.front()) && keyword.name.starts_with(start)) {
                found.emplace(keyword.name);
            }
        }
        for (const auto& entry : workspace_.variables().all()) {
            if (entry.first.starts_with(start)) {
                found.insert(entry.first);
            }
        }
        return {found.begin(), found.end()};
    }

    Workspace workspace_;
    Program emptyProgram_;
};

} // namespace

std::unique_ptr<InteractiveCompiler> makeShellCompiler(std::string name, std::shared_ptr<const Library> library) {
    return std::make_unique<ImmediateMode>(std::move(name), std::move(library));
}

} // namespace mshell::basic

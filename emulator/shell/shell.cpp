#include "emulator/shell/shell.h"

#include "emulator/phone/phone.h"

namespace mshell {
namespace {

QString commonStartOf(const QStringList& texts) {
    QString start = texts.value(0);
    for (const QString& text : texts) {
        start.truncate(std::mismatch(start.cbegin(), start.cend(), text.begin(), text.end()).first - start.cbegin());
    }
    return !start.isEmpty() && start.back().isHighSurrogate() ? start.chopped(1) : start;
}

} // namespace

Shell::Shell(Script& script, std::unique_ptr<InteractiveCompiler> compiler, std::string commandsPath)
    : script_(script), compiler_(std::move(compiler)), commandsPath_(std::move(commandsPath)) {
    script.view().setTitle("Shell");
}

Shell* Shell::on(Phone& phone) {
    const Script* script = phone.scheduler().find(scriptName.toString());
    return script != nullptr ? of(*script) : nullptr;
}

bool Shell::isPrompting() const {
    return isAtPrompt_ && !hasInputEnded_ && !script_.view().console().hasLine();
}

void Shell::endInput() {
    hasInputEnded_ = true;
    script_.phone().scheduler().stir();
}

void Shell::goOn() {
    if (script_.process().state() == Process::State::Failed) {
        report(script_.process().failure());
    }
    InteractiveCompiler::Step step = nextStep();
    for (Diagnostic& error : step.errors) {
        report(std::move(error));
    }
    if (step.endsShell) {
        script_.stop();
    } else if (step.update) {
        script_.update(std::move(*step.update));
    } else if (!script_.isStopped()) {
        showPrompt();
    }
}

InteractiveCompiler::Step Shell::nextStep() {
    if (!std::exchange(hasStarted_, true)) {
        return compiler_->startUp();
    }
    if (!isAtPrompt_) {
        return compiler_->carryOn(script_.process());
    }
    leavePrompt();
    if (const auto line = script_.view().console().takeLine()) {
        history_.add(*line);
        Q_EMIT lineTaken(prompt(), *line);
        return compiler_->enter(line->toStdString());
    }
    return compiler_->isMidInput() ? compiler_->endInput() : InteractiveCompiler::Step{.endsShell = true};
}

void Shell::showPrompt() {
    Console& console = script_.view().console();
    // It waits at the start of code that does nothing, so that it has a stack like any other script.
    const auto hasInput = [this, &console] { return console.hasLine() || hasInputEnded_; };
    script_.restart(compiler_->emptyProgram().start, Wait{Wait::tr("a statement"), {}, hasInput, false});
    isAtPrompt_ = true;
    startConsoleLine();
    console.write(prompt());
    console.setReading(true);
    console.paste(draft());
    console.setAssistant([this](KeyId id, TextEditor& editor) { return assist(id, editor); });
    Q_EMIT prompted();
}

void Shell::leavePrompt() {
    isAtPrompt_ = false;
    script_.view().console().setReading(false);
}

bool Shell::interrupt() {
    if (isPrompting() && !isMidInput()) {
        return false;
    }
    for (Console& console = script_.view().console(); console.hasLine();) {
        console.takeLine();
    }
    if (!isAtPrompt_) {
        std::vector<StackEntry> stack = script_.process().stack();
        Location location = stack.front().location;
        report({std::move(location), tr("the statement was stopped").toStdString(), {}, std::move(stack)});
    }
    hasStarted_ = true;
    compiler_->dropInput();
    showPrompt();
    script_.phone().scheduler().stir();
    return true;
}

void Shell::startConsoleLine() {
    Console& console = script_.view().console();
    if (!console.text().isEmpty() && !console.text().endsWith(u'\n')) {
        console.write(u"\n");
    }
}

void Shell::report(Diagnostic fault) {
    std::vector<StackEntry>& stack = fault.stack;
    while (stack.size() > 1 && stack.front().location.source->path() == commandsPath_) {
        stack.erase(stack.begin());
        fault.location = stack.front().location;
    }
    if (stack.size() == 1) {
        stack.clear();
    }
    // The phone's console is too narrow for more.
    const bool isInInput = fault.location.source->path() == scriptName.toString().toStdString();
    const QString file = QFileInfo(QString::fromStdString(fault.location.text())).fileName();
    startConsoleLine();
    script_.view().console().write(
        QString((isInInput ? QString() : file + ": ") +
                QString::fromStdString(fault.message + (fault.note.empty() ? "" : " (" + fault.note + ")")) + u'\n'));
    Q_EMIT failed(QString::fromStdString(render(fault)));
}

bool Shell::assist(KeyId id, TextEditor& editor) {
    const bool isAtEnd = editor.cursor() == editor.text().size();
    if (id.key == Key::Up || id.key == Key::Down) {
        editor.setText(id.key == Key::Up ? history_.older(editor.text()) : history_.newer(editor.text()));
        return true;
    }
    if (id.key != Key::Tab && !(id.key == Key::Right && isAtEnd && !editor.text().isEmpty())) {
        return false;
    }
    const QString before = editor.text().left(editor.cursor());
    const Completion completion = complete(before);
    if (completion.line == before && !completion.candidates.isEmpty()) {
        script_.view().console().write(
            QString(editor.text() + u'\n' + completion.candidates.join(u' ') + u'\n' + prompt()));
    }
    editor.setText(completion.line + editor.text().mid(editor.cursor()));
    editor.setCursor(static_cast<int>(completion.line.size()));
    return true;
}

Shell::Completion Shell::complete(const QString& beforeCursor) const {
    const std::string line = beforeCursor.toStdString();
    const LineCompletions found =
        compiler_->complete(line, [this](const std::string& start) { return pathsStarting(start); });
    QStringList candidates;
    for (const std::string& candidate : found.candidates) {
        candidates << QString::fromStdString(candidate);
    }
    const QString stem = QString::fromStdString(line.substr(0, found.start));
    const QString completed = stem + commonStartOf(candidates);
    if (candidates.size() == 1) {
        return {completed};
    }
    return {completed.size() > beforeCursor.size() ? completed : beforeCursor, candidates, stem};
}

std::vector<std::string> Shell::pathsStarting(const std::string& start) const {
    const QString typed = QString::fromStdString(start);
    const QString folder = typed.left(std::max(typed.lastIndexOf(u'\\'), typed.lastIndexOf(u':')) + 1);
    Drives& drives = script_.phone().drives();
    std::vector<std::string> paths;
    try {
        const DriveEntry directory = drives.locate(script_.directory().resolve(folder));
        for (const DriveEntry& entry : directory.isDirectory() ? drives.list(directory) : std::vector<DriveEntry>()) {
            if (entry.path.name().startsWith(typed.mid(folder.size()), Qt::CaseInsensitive)) {
                paths.push_back(QString(folder + entry.path.name() + (entry.isDirectory() ? "\\" : "")).toStdString());
            }
        }
    } catch (const ScriptError&) {
        // What is no path has no completion.
        paths.clear();
    }
    return paths;
}

} // namespace mshell

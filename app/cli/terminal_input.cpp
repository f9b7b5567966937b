#include "app/cli/terminal_input.h"

#include "app/cli/standard_streams.h"
#include "emulator/shell/shell.h"
#include "interpreter/runtime/text_encoding.h"

#include <QScopeGuard>

#include <unistd.h>

namespace mshell {
namespace {

/// A longer one comes in pieces.
constexpr qsizetype longestLine = 1 << 20;

QString decoded(const QByteArray& line) {
    const std::string_view bytes(line.constData(), line.size());
    try {
        return QString::fromStdString(decodeText(bytes, {Encoding::Utf8, bytes.starts_with("\xef\xbb\xbf")}));
    } catch (const EncodingError&) {
        return QString::fromStdString(decodeText(bytes, {Encoding::Windows1252}));
    }
}

} // namespace

TerminalInput::TerminalInput(Phone& phone, Run& run, StandardStreams& streams)
    : phone_(phone), streams_(streams), notifier_(STDIN_FILENO, QSocketNotifier::Read) {
    notifier_.setEnabled(false);
    connect(&notifier_, &QSocketNotifier::activated, this, &TerminalInput::readMore);
    connect(&phone.scheduler(), &Scheduler::yielded, this, qOverload<>(&TerminalInput::serve));
    connect(&phone.scheduler(), &Scheduler::ended, this, [this](const Script& script) {
        if (&script == prompted_) {
            dropQuestion();
        }
    });
    phone.scheduler().setClockHold([this] { return mayCome(); });
    run.setMayGetInput([this] { return mayCome(); });
}

TerminalInput::~TerminalInput() {
    phone_.scheduler().setClockHold({});
}

Script* TerminalInput::askingScript() const {
    const bool hasShell = Shell::on(phone_) != nullptr;
    const auto claimOf = [&](const Script* script) {
        const View& view = script->view();
        const bool isInFront = &view == phone_.screen().front();
        if (view.dialog() != nullptr) {
            return prompt_ && script == prompted_ ? 5 : isInFront ? 4 : 3;
        }
        // It may have taken either a line or an answer to its dialog, and have the answer.
        const bool isSatisfied = script->wait()->isOver && script->wait()->isOver();
        if (!view.console().isReading() || view.console().hasLine() || isSatisfied) {
            return 0;
        }
        return isInFront ? 2 : !hasShell || script->isShell() ? 1 : 0;
    };
    Script* asking = nullptr;
    for (int strongest = 0; Script * script : phone_.scheduler().scripts()) {
        if (const int claim = script->wait() ? claimOf(script) : 0; claim > strongest) {
            strongest = claim;
            asking = script;
        }
    }
    return asking;
}

void TerminalInput::enter(const Script& script, const Event& event) {
    Screen& screen = phone_.screen();
    View* shown = screen.front();
    // A script that was shown from the shell stays in front while the shell is used.
    const bool comesBack = Shell::on(phone_) != nullptr && shown != nullptr && !shown->isFinished();
    const auto restore = qScopeGuard([&] { screen.setFront(comesBack ? shown : &script.view()); });
    screen.setFront(&script.view());
    phone_.post(event);
}

void TerminalInput::serve() {
    notifier_.setEnabled(false);
    for (const Script* script = askingScript(); script != nullptr && serve(*script); script = askingScript()) {
    }
}

bool TerminalInput::serve(const Script& script) {
    Shell* shell = Shell::of(script);
    const bool isAtPrompt = shell != nullptr && shell->isPrompting();
    if (isAtPrompt && !servesPrompt_) {
        // On a terminal, the end of the input lasts only as long as the statement that met it.
        isAtEnd_ = false;
        return false;
    }
    if (const Dialog* dialog = script.view().dialog(); dialog != nullptr && !prompt_) {
        prompted_ = &script;
        streams_.printError(prompt_.emplace(*dialog).question());
    }
    const auto line = takeLine();
    if (!line) {
        notifier_.setEnabled(!isAtEnd_);
        if (isAtEnd_ && isAtPrompt) {
            shell->endInput();
        }
    } else if (prompt_) {
        answer(script, *line);
    } else {
        enter(script, event::ConsoleLine{*line});
    }
    return line.has_value();
}

void TerminalInput::answer(const Script& script, const QString& line) {
    try {
        if (const auto answer = prompt_->enter(line)) {
            enter(script, *answer);
            prompt_.reset();
        }
    } catch (const ScriptError& refusal) {
        streams_.printError(QString::fromStdString(refusal.detail()) + u'\n');
    }
    streams_.printError(prompt_ ? prompt_->question() : QString());
}

void TerminalInput::readMore() {
    std::array<char, 65536> chunk{};
    const ssize_t count = ::read(STDIN_FILENO, chunk.data(), chunk.size());
    isAtEnd_ = count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
    unread_.append(chunk.data(), std::max<ssize_t>(count, 0));
    notifier_.setEnabled(false);
    phone_.scheduler().stir();
}

std::optional<QString> TerminalInput::takeLine() {
    const qsizetype end = unread_.indexOf('\n');
    if (unread_.isEmpty() || (end < 0 && !isAtEnd_ && unread_.size() < longestLine)) {
        return std::nullopt;
    }
    const QByteArray line = unread_.first(end < 0 ? unread_.size() : end);
    unread_.remove(0, line.size() + 1);
    return decoded(line.endsWith('\r') ? line.chopped(1) : line);
}

} // namespace mshell

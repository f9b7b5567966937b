#include "app/cli/terminal_input.h"

#include "app/cli/standard_streams.h"
#include "interpreter/runtime/text_encoding.h"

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
    connect(&phone.scheduler(), &Scheduler::yielded, this, &TerminalInput::serve);
    phone.scheduler().setClockHold([this] { return mayCome(); });
    run.setMayGetInput([this] { return mayCome(); });
}

TerminalInput::~TerminalInput() {
    phone_.scheduler().setClockHold({});
}

View* TerminalInput::askingView() const {
    for (const Script* script : phone_.scheduler().scripts()) {
        View& view = script->view();
        if (script->wait() && (view.dialog() != nullptr || (view.console().isReading() && !view.console().hasLine()))) {
            return &view;
        }
    }
    return nullptr;
}

void TerminalInput::serve() {
    while (View* view = askingView()) {
        if (view->dialog() != nullptr && !prompt_) {
            streams_.printError(prompt_.emplace(*view->dialog()).question());
        }
        const auto line = takeLine();
        if (!line) {
            notifier_.setEnabled(!isAtEnd_);
            return;
        }
        phone_.screen().setFront(view);
        if (!prompt_) {
            phone_.post(event::ConsoleLine{*line});
            continue;
        }
        try {
            if (const auto answer = prompt_->enter(*line)) {
                phone_.post(*answer);
                prompt_.reset();
            }
        } catch (const ScriptError& refusal) {
            streams_.printError(QString::fromStdString(refusal.detail()) + u'\n');
        }
        streams_.printError(prompt_ ? prompt_->question() : QString());
    }
    notifier_.setEnabled(false);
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

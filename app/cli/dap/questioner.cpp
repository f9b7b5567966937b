#include "app/cli/dap/questioner.h"

namespace mshell::dap {

Questioner::Questioner(Phone& phone) : phone_(phone) {
    // The dialog may have gone with its script.
    QObject::connect(&phone.scheduler(), &Scheduler::ended, &context_, [this] {
        prompt_.reset();
        dialog_ = nullptr;
    });
}

View* Questioner::askingView() const {
    for (const Script* script : phone_.scheduler().scripts()) {
        View& view = script->view();
        if (script->wait() && (view.dialog() != nullptr || (view.console().isReading() && !view.console().hasLine()))) {
            return &view;
        }
    }
    return nullptr;
}

QString Questioner::takeQuestion() {
    const View* view = askingView();
    if (const Dialog* dialog = view != nullptr ? view->dialog() : nullptr; std::exchange(dialog_, dialog) != dialog) {
        prompt_.reset();
        hasAsked_ = false;
        if (dialog != nullptr) {
            prompt_.emplace(*dialog);
        }
    }
    return prompt_ && !std::exchange(hasAsked_, true) ? prompt_->question() : QString();
}

QString Questioner::answer(const QString& line) {
    takeQuestion();
    hasAsked_ = false;
    phone_.screen().setFront(askingView());
    if (!prompt_) {
        phone_.post(event::ConsoleLine{line});
        return {};
    }
    try {
        if (const auto event = prompt_->enter(line)) {
            phone_.post(*event);
            prompt_.reset();
            dialog_ = nullptr;
        }
        return {};
    } catch (const ScriptError& refusal) {
        return QString::fromStdString(refusal.detail()) + u'\n';
    }
}

} // namespace mshell::dap

#include "emulator/debug/debugged_script.h"

#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/qt_text.h"
#include "interpreter/runtime/value_text.h"

#include <QDeadlineTimer>

namespace mshell {

std::optional<Value> DebuggedScript::evaluate(int level, const QString& text, SnippetKind kind) {
    const auto time = kind == SnippetKind::Statements ? timeForStatements : timeForExpression;
    const QDeadlineTimer deadline(time);
    Evaluator::Result result;
    script_.phone().scheduler().runAside(script_, [&] {
        result = evaluator_.evaluate(level, text.toStdString(), kind, [&] { return !deadline.hasExpired(); });
    });
    if (!script_.phone().scheduler().isPaused()) {
        // Heavy conditions must end the slice, like any other heavy work.
        script_.process().spend(result.work);
    }
    if (result.outcome == Evaluator::Outcome::WouldWait) {
        throw UserError(tr("this would wait, and nothing can happen while the phone is paused"));
    }
    if (result.outcome == Evaluator::Outcome::TookTooLong) {
        throw UserError(tr("this had not ended after %1 ms, and was given up").arg(time.count()));
    }
    if (result.outcome != Evaluator::Outcome::Done) {
        throw UserError(QString::fromStdString(result.error));
    }
    return result.value;
}

bool DebuggedScript::holds(const QString& condition) {
    const Value value = evaluate(0, condition, SnippetKind::Expression).value_or(Value());
    const std::optional<bool> truth = inspector().function(0).scope->truthOf(value);
    if (!truth) {
        throw UserError(tr("it gives %1, not true or false").arg(QString::fromStdString(describe(value))));
    }
    return *truth;
}

QString DebuggedScript::fillIn(const QString& message) {
    static const QRegularExpression placeholder(R"(\{\{|\}\}|\{([^{}]+)\})");
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(message)) {
        text += message.mid(copied, match.capturedStart() - copied);
        copied = match.capturedEnd();
        if (!match.hasCaptured(1)) {
            text += match.captured().front();
            continue;
        }
        try {
            constexpr std::size_t longest = 10'000;
            const Value value = evaluate(0, match.captured(1), SnippetKind::Expression).value_or(Value());
            text += value.isString() ? toQString(value.asString()->view().substr(0, longest))
                                     : QString::fromStdString(inspector().function(0).scope->spellValue(
                                           value, match.captured(1).toStdString(), longest));
        } catch (const UserError& error) {
            text += u'<' + QString(error.what()) + u'>';
        }
    }
    return text + message.mid(copied);
}

} // namespace mshell

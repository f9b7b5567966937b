#include "emulator/recorder/observer.h"

#include "emulator/recorder/m_literal.h"

namespace mshell {
namespace {

QString expectCall(const QString& actual, const QString& expected) {
    return "sim.expect(" + actual + ", " + expected + u')';
}

/// The last few lines of what has been added, or of all if the console has lost its start meanwhile.
QString latestOutput(const QString& before, const QString& now) {
    constexpr int mostLines = 5;
    constexpr int mostCharacters = 400;
    const QString added = (now.startsWith(before) ? now.mid(before.size()) : now).right(mostCharacters);
    return added.section(u'\n', -mostLines - 1);
}

} // namespace

Observer::Observer(Phone& phone) : phone_(phone) {
    connect(&phone.messaging(), &Messaging::sent, this, [this](const QString& recipient, const QString& text) {
        sent_.append({recipient, text});
    });
    connect(&phone.screen(), &Screen::dialogOpened, this, [this] { ++dialogCount_; });
}

Observation Observer::look() const {
    Observation seen{sent_};
    if (const View* view = phone_.screen().front()) {
        seen.console = view->console().text();
        if (const Dialog* dialog = view->dialog()) {
            seen.dialogNumber = dialogCount_;
            seen.dialogTitle = dialog->title();
            seen.dialogText = dialog->text();
        }
    }
    for (const Script* script : phone_.scheduler().scripts()) {
        if (script->role() == Role::Script) {
            seen.running << script->name();
        }
    }
    return seen;
}

QStringList expectationsBetween(const Observation& before, const Observation& now) {
    constexpr qsizetype mostMessages = 5;
    QStringList lines;
    if (now.sent.size() > before.sent.size()) {
        lines << expectCall("len(sim.sent())", QString::number(now.sent.size()));
    }
    for (qsizetype index = std::max(before.sent.size(), now.sent.size() - mostMessages); index < now.sent.size();
         ++index) {
        lines << expectCall(QString("sim.sent()[%1][\"to\"]").arg(index), stringLiteral(now.sent[index].first))
              << expectCall(QString("sim.sent()[%1][\"text\"]").arg(index), stringLiteral(now.sent[index].second));
    }
    if (const QString output = latestOutput(before.console, now.console); !output.isEmpty()) {
        lines << "expectPrinted(" + stringLiteral(output) + u')';
    }
    if (now.dialogNumber != 0 && now.dialogNumber != before.dialogNumber) {
        lines << (now.dialogText.isEmpty() ? expectCall("sim.dialog()[\"title\"]", stringLiteral(now.dialogTitle))
                                           : expectCall("sim.dialog()[\"text\"]", stringLiteral(now.dialogText)));
    }
    if (now.running != before.running) {
        QStringList names;
        std::ranges::transform(now.running, std::back_inserter(names), stringLiteral);
        lines << expectCall("sim.running()", listLiteral(names));
    }
    return lines;
}

QString helpersFor(const QString& statements) {
    if (!statements.contains("\nexpectPrinted(")) {
        return {};
    }
    return R"(// The console must end with this text.
function expectPrinted(text)
  shown=sim.console();
  if len(shown)>len(text) then shown=substr(shown, len(shown)-len(text)) end;
  sim.expect(shown, text)
end

)";
}

} // namespace mshell

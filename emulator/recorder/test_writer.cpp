#include "emulator/recorder/test_writer.h"

#include "emulator/phone/phone_error.h"
#include "emulator/recorder/m_literal.h"
#include "interpreter/m/compiler.h"

#include <QRegularExpression>

#include <set>

namespace mshell {
namespace {

QList<QStringList> expectationsOf(const std::vector<Observation>& looks) {
    QList<QStringList> expectations;
    for (Observation before; const Observation& now : looks) {
        expectations << expectationsBetween(before, now);
        before = now;
    }
    return expectations;
}

/// The modules that the code names outside its strings.
QStringList modulesIn(QString code) {
    code.remove(QRegularExpression(R"("(?:[^"\\]|\\.)*+")"));
    QStringList modules{"contacts", "files", "msg", "proc", "sim", "sms", "time"};
    modules.removeIf(
        [&](const QString& name) { return !code.contains(QRegularExpression("(?<![\\w.])" + name + "\\.")); });
    return modules;
}

} // namespace

TestWriter::TestWriter(Transcript transcript, QString path, QString model)
    : transcript_(std::move(transcript)), path_(std::move(path)), model_(std::move(model)) {
    QTimer::singleShot(0, this, &TestWriter::play);
}

QString TestWriter::dataFolder() const {
    return ScriptLoader::nameOf(path_) + "_data";
}

std::vector<const Transcript::Statement*> TestWriter::kept(const std::vector<Transcript::Statement>& statements) const {
    std::vector<const Transcript::Statement*> remaining;
    remaining.reserve(statements.size());
    const std::set<const Transcript::Statement*> omitted(attempt_.omitted.begin(), attempt_.omitted.end());
    for (const Transcript::Statement& statement : statements) {
        remaining.push_back(omitted.contains(&statement) || statement.code.isEmpty() ? nullptr : &statement);
    }
    return remaining;
}

QString TestWriter::body(const std::function<QStringList(int look)>& checks) const {
    QString text;
    for (const Transcript::Statement* statement : kept(transcript_.setUp)) {
        text += statement != nullptr ? statement->code + ";\n" : "";
    }
    bool startsParagraph = !text.isEmpty();
    const auto steps = kept(transcript_.steps);
    for (int look = 0, index = 0; const Transcript::Statement& step : transcript_.steps) {
        if (steps[index++] != nullptr) {
            text += (std::exchange(startsParagraph, false) ? "\n" : "") + step.code + ";\n";
        }
        for (const QString& check : step.seen ? checks(look++) : QStringList()) {
            text += check + u'\n';
            startsParagraph = true;
        }
    }
    return text.replace(Transcript::dataFolderMark.toString(), stringLiteral(dataFolder()).mid(1).chopped(1));
}

QString TestWriter::sourceOf(const QString& body) const {
    return "use " + modulesIn(body).join(", ") + "\n\n" + helpersFor(u'\n' + body) + body;
}

void TestWriter::play() {
    constexpr double mostSeconds = 60;
    seen_.clear();
    const PhoneOptions phone{.model = attempt_.usesDefaultModel ? PhoneOptions().model : model_,
                             .clock = Clock::Kind::Virtual};
    runner_ = std::make_unique<TestRunner>(TestRunner::Options{phone, mostSeconds});
    connect(runner_.get(), &TestRunner::testStarted, this,
            [this](const TestCase& /*test*/, Phone& started) { prepare(started); });
    connect(runner_.get(), &TestRunner::testEnded, this, &TestWriter::judge, Qt::QueuedConnection);
    const QString source = sourceOf(body([](int /*look*/) { return QStringList{"print \"\";"}; }));
    runner_->add(loadTests(m::SourceFile{path_.toStdString(), source.toStdString()}));
}

// The scenario prints where the phone is to be looked at.
void TestWriter::prepare(Phone& phone) {
    auto* observer = new Observer(phone);
    observer->setParent(&phone);
    connect(&phone, &Phone::printed, observer, [this, &phone, observer](QStringView text) {
        const Script* script = phone.scheduler().running();
        if (script != nullptr && script->role() == Role::Scenario && text.contains(u'\n')) {
            seen_.push_back(observer->look());
        }
    });
    try {
        saveFiles(files(), phone.drives().mountedDocuments());
    } catch (const UserError& error) {
        caveats_ << error.what();
    }
}

void TestWriter::judge(const TestResult& result) {
    constexpr std::size_t mostTriedAlone = 40;
    if (!expected_) {
        takeFirstPlay(result);
    } else if (result.verdict == Verdict::Done && expectationsOf(seen_) == *expected_) {
        for (Transcript::Statement* statement : attempt_.omitted) {
            *statement = {.seen = statement->seen};
        }
        model_ = attempt_.usesDefaultModel ? PhoneOptions().model : model_;
    } else if (attempt_.omitted.size() > 1 && attempt_.omitted.size() <= mostTriedAlone) {
        std::ranges::transform(attempt_.omitted, std::back_inserter(attempts_),
                               [](auto* one) { return Attempt{{one}}; });
    }
    attempt_ = {};
    if (attempts_.empty() || patience_.hasExpired()) {
        Q_EMIT finished(test());
        return;
    }
    attempt_ = attempts_.front();
    attempts_.pop_front();
    play();
}

void TestWriter::takeFirstPlay(const TestResult& result) {
    expected_ = expectationsOf(seen_);
    sentInAll_ = seen_.empty() ? 0 : seen_.back().sent.size();
    auto end = transcript_.steps.begin();
    for (std::size_t looks = 0; looks < seen_.size(); ++end) {
        looks += end->seen ? 1 : 0;
    }
    const QString cause = result.report.section(u'\n', 0, 0).section(": error: ", -1);
    if (end != transcript_.steps.end() && !seen_.empty()) {
        caveats_ << tr("The test ends before %1, since the script did not come to that when it was played again: %2.")
                        .arg(end->code.simplified(), cause);
        transcript_.steps.erase(end, transcript_.steps.end());
    } else if (result.verdict != Verdict::Done) {
        caveats_ << tr("The test fails: %1.").arg(cause);
        return;
    }
    planAttempts();
}

void TestWriter::planAttempts() {
    patience_.setRemainingTime(std::chrono::seconds(20));
    if (model_ != PhoneOptions().model) {
        attempts_.push_back({.usesDefaultModel = true});
    }
    std::map<Transcript::Group, Attempt> groups;
    for (auto* statements : {&transcript_.setUp, &transcript_.steps}) {
        for (Transcript::Statement& statement : *statements) {
            if (statement.group != Transcript::Group::Needed && !statement.code.isEmpty()) {
                groups[statement.group].omitted.push_back(&statement);
            }
        }
    }
    for (const auto& [group, attempt] : groups) {
        attempts_.push_back(attempt);
    }
}

std::map<QString, QByteArray> TestWriter::files() const {
    std::map<QString, QByteArray> all;
    for (const auto* statements : {&transcript_.setUp, &transcript_.steps}) {
        for (const Transcript::Statement& statement : *statements) {
            for (const auto& [name, bytes] : statement.files) {
                all[dataFolder() + u'/' + name] = bytes;
            }
        }
    }
    return all;
}

TestWriter::Test TestWriter::test() const {
    std::vector<Observation> recorded;
    for (const Transcript::Statement& step : transcript_.steps) {
        if (step.seen) {
            recorded.push_back(*step.seen);
        }
    }
    const Expectations live = expectationsOf(recorded);
    const Expectations played = expected_.value_or(Expectations());
    Test test{.files = files(), .caveats = caveats_};
    bool differs = false;
    QString statements = body([&](int look) {
        QStringList lines = played.value(look);
        for (QString& line : lines) {
            line += u';';
        }
        if (look < played.size() && played[look] != live[look]) {
            lines.prepend("// " + tr("This went otherwise while it was recorded."));
            differs = true;
        }
        return lines;
    });
    if (differs) {
        test.caveats << tr(
            "On the virtual clock of tests, some things went otherwise than you saw. Comments mark them.");
    }
    if (statements.contains("\nsim.sms(") && !statements.section("\nsim.sms(", -1).contains("len(sim.sent())")) {
        statements += QString("sim.expect(len(sim.sent()), %1);\n").arg(sentInAll_);
    }
    const QString options = model_ == PhoneOptions().model ? QString() : " --model " + model_;
    const QString header = "// " + tr("A recorded test of %1. Run it with: %2")
                                       .arg(transcript_.name, "mshell test " + QFileInfo(path_).fileName() + options)
                                       .simplified();
    const std::string source = (header + u'\n' + sourceOf(statements)).toStdString();
    const m::Formatting formatted = m::formatFile({path_.toStdString(), source});
    test.text = QString::fromStdString(formatted.errors.empty() ? formatted.bytes : source);
    return test;
}

void TestWriter::saveFiles(const std::map<QString, QByteArray>& files, const QDir& folder) {
    for (const auto& [name, bytes] : files) {
        folder.mkpath(QFileInfo(name).path());
        saveFile(folder.filePath(name), bytes);
    }
}

void TestWriter::save(const Test& test, const QString& path) {
    saveFiles(test.files, QFileInfo(path).dir());
    saveFile(path, test.text.toUtf8());
}

} // namespace mshell

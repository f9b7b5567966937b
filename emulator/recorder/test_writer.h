#pragma once

#include "emulator/recorder/transcript.h"
#include "emulator/scenario/test_runner.h"

#include <QDeadlineTimer>

namespace mshell {

/// Makes a test of a recording by playing it on new phones, from the event loop. The first play gives the expectations,
/// so they hold on the virtual clock. Further plays find out which set-up and which waits can go.
class TestWriter : public QObject {
    Q_OBJECT

public:
    struct Test {
        QString text;
        /// By their paths from the test's folder.
        std::map<QString, QByteArray> files;
        /// Sentences on where the test is not what was recorded, or why it fails.
        QStringList caveats;
    };

    /// `path` is where the test will lie, beside the scripts. Nothing is written there.
    TestWriter(Transcript transcript, QString path, QString model);

    /// Writes the test and its files. Throws UserError.
    static void save(const Test& test, const QString& path);

Q_SIGNALS:
    void finished(const mshell::TestWriter::Test& test);

private:
    /// What a play goes without.
    struct Attempt {
        std::vector<Transcript::Statement*> omitted;
        bool usesDefaultModel = false;
    };
    /// For each look at the phone, the statements that check it.
    using Expectations = QList<QStringList>;

    void play();
    void prepare(Phone& phone);
    void judge(const TestResult& result);
    void takeFirstPlay(const TestResult& result);
    void planAttempts();
    QString dataFolder() const;
    QString sourceOf(const QString& body) const;
    QString body(const std::function<QStringList(int look)>& checks) const;
    std::map<QString, QByteArray> files() const;
    static void saveFiles(const std::map<QString, QByteArray>& files, const QDir& folder);
    Test test() const;
    std::vector<const Transcript::Statement*> kept(const std::vector<Transcript::Statement>& statements) const;

    Transcript transcript_;
    QString path_;
    QString model_;
    QStringList caveats_;
    std::optional<Expectations> expected_;
    qsizetype sentInAll_ = 0;
    std::deque<Attempt> attempts_;
    Attempt attempt_;
    std::vector<Observation> seen_;
    /// After this, what has not been tried stays in.
    QDeadlineTimer patience_;
    std::unique_ptr<TestRunner> runner_;
};

} // namespace mshell

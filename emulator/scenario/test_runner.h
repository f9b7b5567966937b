#pragma once

#include "emulator/scenario/test_case.h"

#include <deque>

namespace mshell {

struct TestResult {
    QString file;
    /// The function, or for a file that is one test, its name.
    QString name;
    Verdict verdict = Verdict::Done;
    /// What went wrong.
    QString report;
    QString output;
    /// Wall time.
    double seconds = 0;
};

/// Runs tests one after another from the event loop, each on a new phone with a copy of its file's folder.
class TestRunner : public QObject {
    Q_OBJECT

public:
    struct Options {
        /// Its folder is ignored.
        PhoneOptions phone;
        /// For each test.
        std::optional<double> timeoutSeconds;
    };

    explicit TestRunner(Options options);
    ~TestRunner() override;

    /// They run after those that are waiting already.
    void add(const std::vector<TestCase>& tests);
    /// Ends the test that is running, with no result, and drops those that wait.
    void cancel();
    bool isBusy() const { return current_ != nullptr || next_.isActive(); }

Q_SIGNALS:
    /// Nothing has run on the phone yet. It lasts until the test has ended.
    void testStarted(const mshell::TestCase& test, mshell::Phone& phone);
    void printed(QStringView text);
    void testEnded(const mshell::TestResult& result);
    /// No test is left.
    void finished();

private:
    struct Trial;

    void goOn();
    void start(const TestCase& test);

    Options options_;
    std::deque<TestCase> waiting_;
    std::unique_ptr<Trial> current_;
    /// A phone cannot be destroyed from inside its own signals.
    QTimer next_;
};

} // namespace mshell

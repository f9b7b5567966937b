#pragma once

#include "emulator/scenario/run.h"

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

/// Runs `*_test.m` files: each function whose name starts with `test`, after the file's main code, on a new phone with
/// a copy of the file's folder. A file with no such function is one test.
class TestRunner : public QObject {
    Q_OBJECT

public:
    struct Options {
        /// Its folder is ignored.
        PhoneOptions phone;
        /// For each test.
        std::optional<double> timeoutSeconds;
    };

    explicit TestRunner(Options options) : options_(std::move(options)) {}

    /// The files themselves, and the tests in and below the folders, in order. Throws UserError.
    static QStringList findFiles(const QStringList& paths);

    void runFile(const QString& path);
    /// Ends the test that is running, and starts no more.
    void cancel();
    const std::vector<TestResult>& results() const { return results_; }

Q_SIGNALS:
    void printed(QStringView text);
    void testStarted();
    void testEnded(const mshell::TestResult& result);
    void cancelled();

private:
    TestResult runTest(const QString& path, Launch launch, const QString& name);
    void record(TestResult result);

    Options options_;
    std::vector<TestResult> results_;
    bool isCancelled_ = false;
};

} // namespace mshell

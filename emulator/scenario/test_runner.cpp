#include "emulator/scenario/test_runner.h"

#include "emulator/phone/phone_error.h"
#include "emulator/scenario/folder_copy.h"

namespace mshell {
namespace {

PhoneOptions withoutFolder(PhoneOptions options) {
    options.folder.clear();
    return options;
}

} // namespace

struct TestRunner::Trial {
    Trial(const TestCase& test, const Options& options)
        : phone(withoutFolder(options.phone)),
          run(phone, {.scenario = test.launch, .timeoutSeconds = options.timeoutSeconds}), result{test.file,
                                                                                                  test.name} {}

    QTemporaryDir documents;
    Phone phone;
    Run run;
    TestResult result;
    QElapsedTimer timer;
    bool isCancelled = false;
};

TestRunner::TestRunner(Options options) : options_(std::move(options)) {
    next_.setSingleShot(true);
    next_.callOnTimeout(this, &TestRunner::goOn);
}

TestRunner::~TestRunner() = default;

void TestRunner::add(const std::vector<TestCase>& tests) {
    waiting_.insert(waiting_.end(), tests.begin(), tests.end());
    if (!isBusy()) {
        next_.start(0);
    }
}

void TestRunner::cancel() {
    waiting_.clear();
    if (current_) {
        current_->isCancelled = true;
        current_->run.finish(Verdict::Unfinished);
    }
}

void TestRunner::goOn() {
    if (current_ && !current_->isCancelled) {
        TestResult& result = current_->result;
        result.verdict = current_->run.verdict();
        // Waiting for what cannot come is the test's own fault.
        if (result.verdict == Verdict::Unfinished && !current_->run.hasTimedOut()) {
            result.verdict = Verdict::Failed;
        }
        result.seconds = static_cast<double>(current_->timer.elapsed()) / 1000;
        Q_EMIT testEnded(result);
    }
    current_.reset();
    if (waiting_.empty()) {
        Q_EMIT finished();
        return;
    }
    TestCase test = std::move(waiting_.front());
    waiting_.pop_front();
    try {
        if (test.launch) {
            start(test);
            return;
        }
    } catch (const UserError& error) {
        test.obstacle = QString(error.what()) + u'\n';
    } catch (const SkinError& error) {
        test.obstacle = QString(error.what()) + u'\n';
    }
    next_.start(0);
    Q_EMIT testEnded({test.file, test.name, test.verdict, test.obstacle});
}

void TestRunner::start(const TestCase& test) {
    auto trial = std::make_unique<Trial>(test, options_);
    const QString folder = QFileInfo(test.file).path();
    if (!trial->documents.isValid()) {
        throw UserError(tr("cannot make a folder for the test: %1").arg(trial->documents.errorString()));
    }
    if (Drives::mayHoldDocuments(folder)) {
        copyDocuments(folder, trial->documents.path());
    } else {
        trial->result.report = tr("note: scripts may not see %1, so the test's document folder is empty\n")
                                   .arg(QFileInfo(test.file).absolutePath());
    }
    trial->phone.setDocuments(trial->documents.path());
    trial->phone.loader().setDocumentsLabel(folder);

    current_ = std::move(trial);
    Run* run = &current_->run;
    connect(run, &Run::finished, this, [this] { next_.start(0); });
    connect(run, &Run::reported, this, [this](const QString& text) { current_->result.report += text; });
    connect(&current_->phone, &Phone::printed, run, [this](QStringView text) {
        constexpr qsizetype mostKept = 100'000;
        QString& output = current_->result.output;
        output += text.left(std::max<qsizetype>(0, mostKept - output.size()));
        Q_EMIT printed(text);
    });
    Q_EMIT testStarted(test, current_->phone);
    current_->timer.start();
    run->start();
}

} // namespace mshell

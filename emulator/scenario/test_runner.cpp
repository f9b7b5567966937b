#include "emulator/scenario/test_runner.h"

#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"

#include <filesystem>

namespace mshell {
namespace {

void findTests(const QString& folder, QStringList& files) {
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        if (entry.isDir() && !entry.isSymLink()) {
            findTests(entry.filePath(), files);
        } else if (entry.isFile() && entry.fileName().endsWith("_test.m", Qt::CaseInsensitive)) {
            files << QDir::cleanPath(entry.filePath());
        }
    }
}

/// Copies what scripts would see of a folder.
class FolderCopier {
public:
    explicit FolderCopier(const QString& folder) : folder_(folder), drives_(unused_) { drives_.mountDocuments(folder); }

    void copyTo(const QString& destination) { copy(drives_.locate(PhonePath::documents()), destination); }

private:
    static constexpr qint64 mostEntries = 20'000;
    static constexpr qint64 mostBytes = qint64{1} << 30;

    void copy(const DriveEntry& directory, const QString& destination) {
        for (const DriveEntry& entry : drives_.list(directory)) {
            if (++entries_ > mostEntries || (bytes_ += entry.size) > mostBytes) {
                throw UserError(
                    TestRunner::tr("each test gets a copy of its folder, and %1 has over %2 files or 1 GiB; "
                                   "give the tests and their scripts a folder of their own")
                        .arg(folder_, QString::number(mostEntries)));
            }
            const QString path = destination + u'/' + entry.path.name();
            if (!entry.isDirectory()) {
                copyFile(entry, path);
            } else if (!isWithin(entry.target, directory.target) && QDir().mkdir(path)) {
                copy(entry, path);
            }
        }
    }

    /// Not with QFile::copy, which waits for the disk.
    static void copyFile(const DriveEntry& entry, const QString& path) {
        namespace fs = std::filesystem;
        const fs::path from = QFile::encodeName(entry.target).toStdString();
        const fs::path to = QFile::encodeName(path).toStdString();
        try {
            fs::copy_file(from, to);
            fs::permissions(to, fs::perms::owner_write, fs::perm_options::add);
            fs::last_write_time(to, fs::last_write_time(from));
        } catch (const fs::filesystem_error& error) {
            throw UserError(
                TestRunner::tr("cannot copy %1: %2").arg(entry.hostPath, qt_error_string(error.code().value())));
        }
    }

    QString folder_;
    PhoneFolder unused_;
    Drives drives_;
    qint64 entries_ = 0;
    qint64 bytes_ = 0;
};

std::vector<FunctionId> testsOf(const Program& program) {
    const Function& mainCode = program.functions[program.start.index];
    std::vector<FunctionId> tests;
    for (int index = 0; const Function& function : program.functions) {
        if (function.source == mainCode.source && function.name.starts_with("test")) {
            tests.push_back({index});
        }
        ++index;
    }
    return tests;
}

} // namespace

QStringList TestRunner::findFiles(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        if (QFileInfo(path).isDir()) {
            findTests(path, files);
        } else if (QFileInfo::exists(path)) {
            files << QDir::cleanPath(path);
        } else {
            throw UserError(tr("there is no file or folder %1").arg(path));
        }
    }
    files.removeDuplicates();
    return files;
}

void TestRunner::cancel() {
    isCancelled_ = true;
    Q_EMIT cancelled();
}

void TestRunner::record(TestResult result) {
    if (!isCancelled_) {
        Q_EMIT testEnded(results_.emplace_back(std::move(result)));
    }
}

void TestRunner::runFile(const QString& path) {
    const QString fileName = ScriptLoader::nameOf(path);
    Phone phone({.model = options_.phone.model});
    try {
        phone.setDocuments(QFileInfo(path).path());
        const Prepared prepared = prepare(phone, ScriptLoader::read(path), Role::Scenario);
        if (!prepared.launch) {
            record({path, fileName, Verdict::Refused, prepared.errorText()});
            return;
        }
        Launch launch = *prepared.launch;
        const std::vector<FunctionId> tests = testsOf(launch.program);
        if (tests.empty()) {
            record(runTest(path, launch, fileName));
        }
        for (const FunctionId test : tests) {
            const Function& function = launch.program.functions[test.index];
            const QString name = QString::fromStdString(function.name);
            launch.thenCall = test;
            record(function.arity.accepts(0)
                       ? runTest(path, launch, name)
                       : TestResult{path, name, Verdict::Failed,
                                    tr("%1: a function whose name starts with `test` is run as one, so `%2` cannot "
                                       "take parameters\n")
                                        .arg(path, name)});
        }
    } catch (const UserError& error) {
        record({path, fileName, Verdict::Refused, QString(error.what()) + u'\n'});
    }
}

TestResult TestRunner::runTest(const QString& path, Launch launch, const QString& name) {
    TestResult result{path, name};
    if (isCancelled_) {
        return result;
    }
    const QString folder = QFileInfo(path).path();
    const QTemporaryDir copy;
    if (!copy.isValid()) {
        throw UserError(tr("cannot make a folder for the test: %1").arg(copy.errorString()));
    }
    if (Drives::mayHoldDocuments(folder)) {
        FolderCopier(folder).copyTo(copy.path());
    } else {
        result.report = tr("note: scripts may not see %1, so the test's document folder is empty\n")
                            .arg(QFileInfo(path).absolutePath());
    }
    Phone phone({.model = options_.phone.model, .clock = options_.phone.clock});
    phone.setDocuments(copy.path());
    phone.loader().setDocumentsLabel(folder);

    Run run(phone, {.scenario = std::move(launch), .timeoutSeconds = options_.timeoutSeconds});
    connect(this, &TestRunner::cancelled, &run, [&] { run.finish(Verdict::Unfinished); });
    connect(&run, &Run::reported, &run, [&](const QString& text) { result.report += text; });
    connect(&phone, &Phone::printed, &run, [&](QStringView text) {
        constexpr qsizetype mostKept = 100'000;
        result.output += text.left(std::max<qsizetype>(0, mostKept - result.output.size()));
        Q_EMIT printed(text);
    });
    Q_EMIT testStarted();
    QElapsedTimer timer;
    timer.start();
    result.verdict = run.exec();
    // Waiting for what cannot come is the test's own fault.
    if (result.verdict == Verdict::Unfinished && !run.hasTimedOut()) {
        result.verdict = Verdict::Failed;
    }
    result.seconds = static_cast<double>(timer.elapsed()) / 1000;
    return result;
}

} // namespace mshell

#include "emulator/scenario/test_case.h"

#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"

namespace mshell {
namespace {

void findTests(const QString& folder, QStringList& files) {
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        if (entry.isDir() && !entry.isSymLink()) {
            findTests(entry.filePath(), files);
        } else if (entry.isFile() && isTestFile(entry.fileName())) {
            files << QDir::cleanPath(entry.filePath());
        }
    }
}

TestCase testOf(const QString& path, Launch launch, FunctionId id) {
    const Function& function = launch.program.functions[id.index];
    TestCase test{path, QString::fromStdString(function.name), function.source->lineOf(function.spans.front().begin)};
    if (function.arity.accepts(0)) {
        launch.thenCall = id;
        test.launch = std::move(launch);
    } else {
        test.verdict = Verdict::Failed;
        test.obstacle =
            Run::tr("%1: a function whose name starts with `test` is run as one, so `%2` cannot take parameters\n")
                .arg(path, test.name);
    }
    return test;
}

} // namespace

bool isTestFile(const QString& path) {
    return path.endsWith("_test.m", Qt::CaseInsensitive);
}

QStringList findTestFiles(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        if (QFileInfo(path).isDir()) {
            findTests(path, files);
        } else if (QFileInfo::exists(path)) {
            files << QDir::cleanPath(path);
        } else {
            throw UserError(Run::tr("there is no file or folder %1").arg(path));
        }
    }
    files.removeDuplicates();
    return files;
}

std::vector<TestCase> loadTests(const QString& path) {
    try {
        return loadTests(ScriptLoader::read(path));
    } catch (const UserError& error) {
        return {{.file = path, .name = ScriptLoader::nameOf(path), .obstacle = QString(error.what()) + u'\n'}};
    }
}

std::vector<TestCase> loadTests(const m::SourceFile& file) {
    const QString path = QString::fromStdString(file.path);
    Phone phone;
    phone.setDocuments(QFileInfo(path).path());
    const Prepared prepared = prepare(phone, file, Role::Scenario);
    std::vector<TestCase> tests;
    if (prepared.launch) {
        const Program& program = prepared.launch->program;
        for (int index = 0; const Function& function : program.functions) {
            const bool isMethod = function.name.find('.') != std::string::npos;
            if (function.source == program.functions[program.start.index].source && function.name.starts_with("test") &&
                !isMethod) {
                tests.push_back(testOf(path, *prepared.launch, {index}));
            }
            ++index;
        }
    }
    if (tests.empty()) {
        tests.push_back({.file = path,
                         .name = ScriptLoader::nameOf(path),
                         .launch = prepared.launch,
                         .obstacle = prepared.errorText()});
    }
    return tests;
}

} // namespace mshell

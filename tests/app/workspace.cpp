#include "tests/app/workspace.h"

#include <sys/resource.h>

#include <filesystem>

namespace mshell::testing {

Workspace::Workspace() {
    for (const char* folder : {"work", "home", "temp"}) {
        QDir(root_.path()).mkdir(folder);
    }
}

QString Workspace::path(const QString& name) const {
    return QDir::cleanPath(root_.filePath("work/" + name));
}

QString Workspace::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        qFatal("cannot write %s", qPrintable(name));
    }
    return path(name);
}

QByteArray Workspace::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray("(missing)");
}

void Workspace::copyFixture(const QString& fixture, const QString& name) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    std::filesystem::copy(MSHELL_SOURCE_DIR "/tests/fixtures/" + fixture.toStdString(), path(name).toStdString(),
                          std::filesystem::copy_options::recursive);
}

void Workspace::start(QProcess& process, const QString& arguments) const {
    launch(process, MSHELL_PROGRAM, QProcess::splitCommand(arguments));
}

void Workspace::launch(QProcess& process, const QString& program, const QStringList& arguments) const {
    QProcessEnvironment environment = variables_;
    environment.insert("HOME", path("../home"));
    environment.insert("TMPDIR", path("../temp"));
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(path("."));
    if (largestFile_) {
        process.setChildProcessModifier([bytes = static_cast<rlim_t>(*largestFile_)] {
            const rlimit limit{bytes, bytes};
            ::setrlimit(RLIMIT_FSIZE, &limit);
        });
    }
    process.start(program, arguments);
}

Result Workspace::mshell(const QString& arguments, const QByteArray& input) const {
    return execute(MSHELL_PROGRAM, QProcess::splitCommand(arguments), input);
}

Result Workspace::execute(const QString& program, const QStringList& arguments, const QByteArray& input) const {
    QProcess process;
    launch(process, program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool hasEnded = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Result Workspace::run(const QByteArray& script, const QByteArray& scenario, const QString& options) const {
    write("main.m", script);
    if (!scenario.isEmpty()) {
        write("scenario.m", scenario);
    }
    return mshell("run main.m --clock virtual " + QString(scenario.isEmpty() ? "" : "--scenario scenario.m ") +
                  options);
}

} // namespace mshell::testing

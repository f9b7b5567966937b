#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <optional>

namespace mshell::testing {

struct Result {
    int status = -1;
    QString out;
    QString err;
};

/// A scratch folder `work` to run `mshell` in, with a `home` beside it.
class Workspace {
public:
    Workspace();

    /// Names are relative to `work`, and may lead out of it.
    QString path(const QString& name) const;
    /// Creates the folders that it needs, and returns the path.
    QString write(const QString& name, const QByteArray& bytes) const;
    QByteArray read(const QString& name) const;
    /// Copies a file or a folder of `tests/fixtures`.
    void copyFixture(const QString& fixture, const QString& name) const;

    /// As on a disk that is nearly full, the programs that it starts can make no file larger. None lifts the limit.
    void limitFileSize(std::optional<qint64> bytes) { largestFile_ = bytes; }
    void start(QProcess& process, const QString& arguments) const;
    Result mshell(const QString& arguments, const QByteArray& input = {}) const;
    /// As `start` and `mshell`, for any program.
    void launch(QProcess& process, const QString& program, const QStringList& arguments) const;
    Result execute(const QString& program, const QStringList& arguments, const QByteArray& input = {}) const;
    /// Otherwise programs get only HOME and TMPDIR.
    void setVariable(const QString& name, const QString& value) { variables_.insert(name, value); }
    /// Runs these as `main.m` and `scenario.m`, on the virtual clock.
    Result run(const QByteArray& script, const QByteArray& scenario = {}, const QString& options = {}) const;

private:
    QProcessEnvironment variables_;
    QTemporaryDir root_;
    std::optional<qint64> largestFile_;
};

} // namespace mshell::testing

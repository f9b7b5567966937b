#pragma once

#include <QProcess>
#include <QTemporaryDir>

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

    void start(QProcess& process, const QString& arguments) const;
    Result mshell(const QString& arguments, const QByteArray& input = {}) const;
    /// Runs these as `main.m` and `scenario.m`, on the virtual clock.
    Result run(const QByteArray& script, const QByteArray& scenario = {}, const QString& options = {}) const;

private:
    QTemporaryDir root_;
};

} // namespace mshell::testing

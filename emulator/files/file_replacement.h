#pragma once

#include <QSaveFile>

namespace mshell {

/// Writes a file of the host beside its place, and puts it there only when all of it is on the disk. QSaveFile alone
/// would not do: that of Qt 6.4 overlooks a short write and a failed last flush, and so saves a cut file on a full
/// disk. A failure is a ScriptError whose detail is `subject: cause`, and leaves the old file as it was.
class FileReplacement {
public:
    FileReplacement(const QString& path, QString subject);

    void write(QByteArrayView bytes);
    void commit();

private:
    void writeThrough(QByteArrayView bytes);

    QSaveFile file_;
    QString subject_;
    QByteArray pending_;
};

} // namespace mshell

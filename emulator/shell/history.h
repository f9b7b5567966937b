#pragma once

#include <QStringList>

namespace mshell {

/// The lines that were entered in a shell, and the place that Up and Down have reached in them.
class History {
public:
    static constexpr qsizetype mostLines = 1000;

    /// With a file, it starts with what that holds and adds each line to it, so several shells can share one. A file
    /// that cannot be read or written, or that is of another format, is left alone.
    explicit History(const QString& file = {});

    /// Oldest first.
    const QStringList& lines() const { return lines_; }
    /// Returns false for a blank line, an overlong one or a repeat, which it leaves out.
    bool add(const QString& line);

    /// Both return what to show in place of `shown`. Past the newest comes what was being typed.
    QString older(const QString& shown);
    QString newer(const QString& shown);

private:
    void load();

    QString file_;
    QStringList lines_;
    qsizetype stepsBack_ = 0;
    QString draft_;
};

} // namespace mshell

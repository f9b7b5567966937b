#pragma once

#include "emulator/screen/console.h"

#include <QCoreApplication>

namespace mshell {

/// How a source file with no byte-order mark is read.
enum class UnmarkedEncoding { Detected, Utf8, Utf16Le, Utf16Be, EightBit };

/// The settings of `mShell.prp`: lines of `key=value`. Lines that it does not know are kept as they are, and a value
/// that it cannot read counts as not set.
class Properties {
    Q_DECLARE_TR_FUNCTIONS(Properties)

public:
    enum class OnBoot { No, Yes, Once, Restart };
    enum class Keep { Never, WhileBusy, Always };

    static constexpr qint64 maxBytes = 1 << 20;

    /// A missing file has no settings. Throws ErrCorrupt, also for a `perms` that it cannot read.
    static Properties load(const QString& hostPath);
    /// The same for a file's content. `name` is what messages call it.
    static Properties parse(const std::string& bytes, const QString& name);
    QByteArray toBytes() const { return (lines_.join("\r\n") + "\r\n").toUtf8(); }

    /// Keys ignore letter case.
    QString value(const QString& key) const;
    /// Throws ErrArgument for an unknown key, or a value that does not suit it.
    void set(const QString& key, const QString& value);
    void remove(const QString& key);

    /// Whether it is `true`, `yes`, `y` or `1`.
    bool isOn(const QString& key) const;
    QStringList automaticScripts() const;
    OnBoot onBoot() const;
    Keep keep() const;
    UnmarkedEncoding encoding() const;
    unsigned permissions() const;
    ConsoleStyle consoleStyle() const;

private:
    qsizetype lineOf(const QString& key) const;

    QStringList lines_;
};

} // namespace mshell

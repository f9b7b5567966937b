#pragma once

#include <QCoreApplication>
#include <QTemporaryDir>

#include <optional>

namespace mshell {

/// The host folder that holds a phone. One program has it at a time.
class PhoneFolder {
    Q_DECLARE_TR_FUNCTIONS(PhoneFolder)

public:
    static constexpr const char* databaseName = "phone.db";

    /// Creates the folder if it is missing. With no path it is a temporary one, made at first use. Throws UserError.
    explicit PhoneFolder(const QString& path = {});
    ~PhoneFolder();
    Q_DISABLE_COPY_MOVE(PhoneFolder)

    bool isTemporary() const { return lock_ < 0; }
    /// With no links in it. Throws ScriptError if a temporary folder cannot be made.
    const QString& path();
    /// Whether a host path, seen from the folder `from`, is part of the phone. Neither has links in it.
    bool hides(const QString& hostPath, const QString& from) const;

private:
    QString path_;
    std::optional<QTemporaryDir> temporary_;
    int lock_ = -1;
};

/// Whether `path` is `folder` or lies in it. Both are absolute and clean.
inline bool isWithin(const QString& folder, const QString& path) {
    return path.startsWith(folder) && (path.size() == folder.size() || path[folder.size()] == u'/');
}

} // namespace mshell

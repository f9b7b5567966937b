#pragma once

#include "app/export/source_encoding.h"
#include "emulator/phone/permissions.h"

namespace mshell {

struct ExportOptions {
    QString script;
    /// The host folder that is `system.docdir`. By default the script's.
    QString documents;
    /// More files and folders of the host.
    QStringList extras;
    /// Data files and extras to leave behind, by their names in the package. Other names have no effect.
    QStringList omitted;
    /// The folder or archive that the export goes to, which is never part of it.
    QString destination;

    QString model = "s60v3";
    /// The version of m on the phone, if it is known.
    m::Target target;
    SourceEncoding encoding = SourceEncoding::Bom;

    bool addsProperties = false;
    /// These two count only with `addsProperties`.
    bool startsWithPhone = false;
    unsigned morePermissions = 0;
};

struct PackageFile {
    enum class Kind : std::uint8_t { Script, Module, Data, Extra };

    Kind kind = Kind::Script;
    /// Below the document folder, with `/` between the names.
    QString name;
    QString hostPath;
    QByteArray bytes;
    /// The encoding, if it is a source.
    QString format;
    bool isOmitted = false;
};

struct PermissionNeed {
    Permission permission = ReadDoc;
    /// If not, it depends on a path that only running the script can tell.
    bool isCertain = true;
    /// The first call that needs it.
    QString function;
    Location location;
};

/// What an export wants of the phone's `mShell.prp`.
struct WantedProperties {
    unsigned permissions = 0;
    /// The script to start with the phone, if any.
    QString autostart;
    /// None if the sources are plain ASCII.
    std::optional<SourceEncoding> encoding;
};

/// All that goes to a phone for one script, and what the checks have found.
struct Package {
    Q_DECLARE_TR_FUNCTIONS(Package)

public:
    static constexpr qint64 maxBytes = 64 << 20;
    static constexpr std::size_t maxFiles = 2000;

    bool hasErrors() const {
        return std::any_of(findings.begin(), findings.end(),
                           [](const Diagnostic& found) { return found.severity == Severity::Error; });
    }

    /// The script comes first.
    std::vector<PackageFile> files;
    /// In the order of their bits.
    std::vector<PermissionNeed> permissions;
    /// The title of the script's.
    QString language;
    /// The oldest m that can compile it. The number is 0 if nothing is in m.
    LanguageVersion version;
    std::optional<WantedProperties> properties;
    /// One that is about no place in a source has no location.
    std::vector<Diagnostic> findings;
};

inline Diagnostic exportError(const QString& message, Location location = {}) {
    return {std::move(location), message.toStdString()};
}

inline Diagnostic exportWarning(const QString& message, Location location = {}) {
    return {.location = std::move(location), .message = message.toStdString(), .severity = Severity::Warning};
}

} // namespace mshell

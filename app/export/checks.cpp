#include "app/export/checks.h"

#include "emulator/phone/qt_text.h"
#include "interpreter/runtime/script_error.h"

#include <QSet>

namespace mshell {
namespace {

/// Where paths can lead.
struct Reach {
    bool documents = false;
    bool elsewhere = false;
    bool perhapsElsewhere = false;
};

void addReach(Reach& reach, const QString& text, bool isWhole, const ScriptUsage& usage) {
    const auto resolved = [&](const PhonePath& directory) {
        const FilePattern pattern = FilePattern::resolve(directory, isWhole ? text : text + u'*');
        return pattern.directory.child(pattern.name);
    };
    try {
        for (const PhonePath& directory : usage.directories) {
            const PhonePath path = resolved(directory);
            (PhonePath::documents().contains(path) ? reach.documents : reach.elsewhere) = true;
            // The rest of `"c:\\"+name` may lead back in.
            reach.documents |= !isWhole && path.parent().contains(PhonePath::documents());
        }
        const bool isRelative = resolved(PhonePath::documents()) != resolved(PhonePath(Drives::romLetter));
        reach.perhapsElsewhere |= isRelative && usage.hasUnknownDirectory;
    } catch (const ScriptError&) {
        // The call throws ErrBadName, whatever the permissions.
    }
}

Reach reachOf(const Possibilities& path, const ScriptUsage& usage) {
    Reach reach{.documents = path.isUnknown, .perhapsElsewhere = path.isUnknown};
    for (const Literal& value : path.values) {
        if (const auto* text = std::get_if<std::u16string>(&value)) {
            addReach(reach, toQString(*text), true, usage);
        }
    }
    for (const std::u16string& beginning : path.beginnings) {
        addReach(reach, toQString(beginning), false, usage);
    }
    return reach;
}

void noteNeeds(unsigned permissions, bool isCertain, const NativeUse& use, std::vector<PermissionNeed>& needs) {
    for (unsigned bit = 1; bit <= permissions; bit <<= 1) {
        if ((permissions & bit) == 0) {
            continue;
        }
        const PermissionNeed need{static_cast<Permission>(bit), isCertain, use.name, use.location};
        const auto place = std::ranges::lower_bound(needs, need.permission, {}, &PermissionNeed::permission);
        if (place == needs.end() || place->permission != need.permission) {
            needs.insert(place, need);
        } else if (isCertain && !place->isCertain) {
            *place = need;
        }
    }
}

void checkPath(const Possibilities& path, const NativeUse& use, Package& package) {
    for (const Literal& value : path.values) {
        try {
            if (const auto* text = std::get_if<std::u16string>(&value); text != nullptr && !text->empty()) {
                FilePattern::resolve(PhonePath::documents(), toQString(*text));
            }
        } catch (const ScriptError& error) {
            package.findings.push_back(exportWarning(
                Package::tr("%1 throws ErrBadName: %2").arg(use.name, QString::fromStdString(error.detail())),
                use.location));
        }
    }
}

/// Empty if a phone can store it.
QString faultOfName(const QString& name) {
    if (name.contains(u'\\') || name.contains(u':')) {
        return Package::tr("a name may have neither `\\` nor `:`");
    }
    for (const QString& part : name.split(u'/')) {
        if (part.endsWith(u'.') || part.endsWith(u' ')) {
            return Package::tr("a name may not end in a dot or a blank");
        }
        if (std::any_of(part.begin(), part.end(), [](QChar character) { return character < u' '; })) {
            return Package::tr("the name has a control character");
        }
    }
    try {
        PhonePath::documents().resolve(name);
    } catch (const ScriptError& error) {
        return QString::fromStdString(error.detail());
    }
    return {};
}

} // namespace

void checkPermissions(const ScriptUsage& usage, Package& package) {
    for (const NativeUse& use : usage.uses) {
        unsigned certain = use.site.permissions;
        unsigned possible = 0;
        for (const auto& [path, reads, writes] : use.site.paths) {
            const Reach reach = reachOf(path, usage);
            const unsigned inDocuments = (reads ? ReadDoc : 0U) | (writes ? WriteDoc : 0U);
            const unsigned anywhere = (reads ? ReadAll : 0U) | (writes ? WriteAll : 0U);
            certain |= (reach.documents ? inDocuments : 0) | (reach.elsewhere ? anywhere : 0);
            possible |= reach.perhapsElsewhere ? anywhere : 0;
        }
        noteNeeds(certain, true, use, package.permissions);
        noteNeeds(possible, false, use, package.permissions);
    }
}

void checkCalls(const ScriptUsage& usage, Package& package) {
    for (const NativeUse& use : usage.uses) {
        for (const std::string_view limit : use.site.limits) {
            package.findings.push_back(exportWarning(use.name + ": " + QString::fromUtf8(limit), use.location));
        }
        for (const CallSite::PathUse& pathUse : use.site.paths) {
            checkPath(pathUse.path, use, package);
        }
    }
}

void checkNames(Package& package) {
    struct Holder {
        QString spelling;
        const PackageFile* file;
    };
    // Folders count too: `Maps/a` and `maps/b` would run together.
    QHash<QString, Holder> holders;
    for (const PackageFile& file : package.files) {
        if (file.isOmitted) {
            continue;
        }
        if (const QString fault = faultOfName(file.name); !fault.isEmpty()) {
            package.findings.push_back(exportError(Package::tr("a phone cannot store %1: %2").arg(file.name, fault)));
        }
        for (qsizetype depth = 0; depth <= file.name.count(u'/'); ++depth) {
            const QString part = file.name.section(u'/', 0, depth);
            const auto other = holders.constFind(part.toCaseFolded());
            if (other == holders.constEnd()) {
                holders.insert(part.toCaseFolded(), {part, &file});
            } else if (other->spelling != part || part == file.name || part == other->file->name) {
                package.findings.push_back(
                    exportError(Package::tr("a phone cannot tell `%1` (for %2) from `%3` (for %4): rename one")
                                    .arg(other->spelling, other->file->hostPath, part, file.hostPath)));
                break;
            }
        }
    }
}

void checkTwins(Package& package) {
    QSet<QString> sent;
    for (const PackageFile& file : package.files) {
        sent.insert(QFileInfo(file.hostPath).absoluteFilePath());
    }
    QSet<QString> folders;
    QMultiHash<QString, QString> byFoldedPath;
    for (const PackageFile& file : package.files) {
        const QFileInfo info(file.hostPath);
        if (!folders.contains(info.absolutePath())) {
            folders.insert(info.absolutePath());
            for (const QFileInfo& other : info.dir().entryInfoList(QDir::Files)) {
                byFoldedPath.insert(other.absoluteFilePath().toCaseFolded(), other.absoluteFilePath());
            }
        }
        for (const QString& twin : byFoldedPath.values(info.absoluteFilePath().toCaseFolded())) {
            if (!sent.contains(twin) && !file.isOmitted) {
                package.findings.push_back(
                    exportWarning(Package::tr("a phone cannot tell %1 from %2 beside it, which stays behind")
                                      .arg(file.hostPath, QFileInfo(twin).fileName())));
            }
        }
    }
}

} // namespace mshell

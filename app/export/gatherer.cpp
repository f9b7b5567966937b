#include "app/export/gatherer.h"

#include "app/export/checks.h"
#include "app/export/data_files.h"
#include "app/export/exported_language.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/qt_text.h"
#include "emulator/phone/script_language.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace mshell {
namespace {

using FileKind = PackageFile::Kind;

QString nameInDocuments(const PhonePath& path) {
    return path.names().mid(PhonePath::documents().names().size()).join(u'/');
}

/// A name on the phone, with the file that it stands for here.
using FileIdentity = std::pair<QString, QString>;

FileIdentity identityOf(const QString& name, const QString& hostPath) {
    return {name.toCaseFolded(), QFileInfo(hostPath).canonicalFilePath()};
}

class Gatherer {
    Q_DECLARE_TR_FUNCTIONS(Gatherer)

public:
    Gatherer(const ExportOptions& options, Drives& drives, std::shared_ptr<const Library> library, Package& package)
        : options_(options), drives_(drives), loader_(drives), library_(std::move(library)),
          model_(Skin::load(options.model)), package_(package),
          folder_(options.documents.isEmpty() ? QFileInfo(options.script).path() : options.documents),
          destination_(QFileInfo(options.destination).canonicalFilePath()) {}

    void gather() {
        const m::SourceFile script = ScriptLoader::read(options_.script);
        loader_.setTarget(options_.target);
        mountDocuments();
        const ExportedLanguage& language = ExportedLanguage::of(languageOf(script));
        package_.language = language.script.title();
        addProgram(script, QFileInfo(options_.script).fileName(), FileKind::Script);
        if (!language.script.ownsName(options_.script)) {
            warn(tr("a phone lists only scripts that end in %1, and %2 does not")
                     .arg(language.script.suffixes().join(", "), options_.script));
        }
        for (const QString& extra : options_.extras) {
            addExtra(extra);
        }
        while (!started_.empty()) {
            const auto [file, name] = std::move(started_.front());
            started_.pop_front();
            addProgram(file, name, FileKind::Script);
        }
        // These come last, so that a source that a string names as well goes as a source.
        for (const PackageFile& file : plainFiles_) {
            addPlainFile(file);
        }
        checkNames(package_);
        checkTwins(package_);
        if (language.hasSettings || !options_.addsProperties) {
            wantProperties();
        } else {
            package_.findings.push_back(
                exportError(tr("the properties are those of m, and do nothing for %1").arg(package_.language)));
        }
    }

private:
    void warn(const QString& message, const Location& location = {}) {
        package_.findings.push_back(exportWarning(message, location));
    }

    void mountDocuments() {
        if (!QFileInfo(folder_).isDir()) {
            throw UserError(tr("there is no folder %1").arg(folder_));
        }
        const bool isUsable = Drives::mayHoldDocuments(folder_);
        drives_.mountDocuments(isUsable ? folder_ : QString());
        loader_.setDocumentsLabel(isUsable ? folder_ : QString());
        if (!isUsable) {
            warn(tr("scripts may not see %1, so the data files there go along only as extras")
                     .arg(QFileInfo(folder_).canonicalFilePath()));
        }
    }

    /// False if this very file is there already under this name.
    bool isNew(const QString& name, const QString& hostPath) {
        if (!taken_.insert(identityOf(name, hostPath)).second) {
            return false;
        }
        if (taken_.size() > Package::maxFiles) {
            throw UserError(tr("an export may have at most %1 files").arg(Package::maxFiles));
        }
        return true;
    }

    void count(qint64 bytes, const QString& hostPath) {
        if ((totalBytes_ += bytes) > Package::maxBytes) {
            throw UserError(tr("with %1 the export would have more than %2 MiB")
                                .arg(hostPath, QString::number(Package::maxBytes >> 20)));
        }
    }

    void addProgram(const m::SourceFile& file, const QString& name, FileKind kind) {
        const QString path = QString::fromStdString(file.path);
        if (!analysed_.insert(identityOf(name, path)).second) {
            return;
        }
        const ScriptUsage usage = ExportedLanguage::of(languageOf(file)).usageOf(file, loader_, library_, model_);
        if (usage.isScenario && !package_.files.empty()) {
            warn(tr("%1 is a scenario, and stays behind").arg(path));
            return;
        }
        package_.findings.insert(package_.findings.end(), usage.errors.begin(), usage.errors.end());
        addSource(usage.sources.front(), file, name, kind);
        for (const UsedSource& module : std::span(usage.sources).subspan(1)) {
            const QString modulePath = QString::fromStdString(module.source->path());
            addSource(module, ScriptLoader::read(modulePath), QFileInfo(modulePath).fileName(), FileKind::Module);
        }
        for (const Location& broken : usage.brokenModules) {
            warn(tr("%1 does not compile, so `use try` does without it, and it stays behind")
                     .arg(QString::fromStdString(broken.source->path())));
        }
        if (usage.version.number > package_.version.number) {
            package_.version = usage.version;
        }
        checkPermissions(usage, package_);
        checkCalls(usage, package_);
        for (const NativeUse& use : usage.uses) {
            for (const Possibilities& script : use.site.scripts) {
                noteStarted(script, use);
            }
        }
        for (const DriveEntry& entry : dataFilesOf(usage, drives_, Package::maxFiles)) {
            if (!staysBehind(entry.target)) {
                plainFiles_.push_back({FileKind::Data, nameInDocuments(entry.path), entry.hostPath});
            }
        }
    }

    void addSource(const UsedSource& used, const m::SourceFile& file, const QString& name, FileKind kind) {
        const QString path = QString::fromStdString(file.path);
        if (isNew(name, path)) {
            const EncodedSource encoded =
                ExportedLanguage::of(languageOf(file)).encode(used, file.bytes, options_.encoding, package_.findings);
            count(encoded.bytes.size(), path);
            dependsOnEncoding_ = dependsOnEncoding_ || encoded.dependsOnSetting;
            package_.files.push_back({kind, name, path, encoded.bytes, encoded.format});
        }
    }

    void noteStarted(const Possibilities& script, const NativeUse& use) {
        if (script.isUnknown || !script.beginnings.empty()) {
            warn(tr("only running tells which script %1 starts here: add that one as an extra").arg(use.name),
                 use.location);
        }
        for (const Literal& value : script.values) {
            if (const auto* name = std::get_if<std::u16string>(&value); name != nullptr && !name->empty()) {
                noteStarted(toQString(*name), use);
            }
        }
    }

    void noteStarted(const QString& name, const NativeUse& use) {
        try {
            const DriveEntry entry = drives_.locate(loader_.pathOfScript(name));
            const auto file = PhonePath::documents().contains(entry.path) ? loader_.findScript(name) : std::nullopt;
            if (!file) {
                warn(tr("there is no script `%1` here, so the phone must have it already").arg(name), use.location);
            } else if (ScriptLoader::isScenario(entry.hostPath)) {
                warn(tr("%1 is a scenario, and stays behind").arg(entry.path.name()), use.location);
            } else {
                started_.emplace_back(*file, nameInDocuments(entry.path));
            }
        } catch (const ScriptError& error) {
            warn(use.name + ": " + QString::fromStdString(error.detail()), use.location);
        }
    }

    bool staysBehind(const QString& hostPath) const {
        // A project that lies inside the destination is still a project.
        const bool isInDestination = !destination_.isEmpty() && isWithin(destination_, hostPath) &&
                                     !isWithin(destination_, QFileInfo(folder_).canonicalFilePath());
        return isInDestination || ScriptLoader::isScenario(hostPath);
    }

    /// What lies in the document folder keeps its place there. Anything else goes to its top.
    QString nameOfExtra(const QFileInfo& extra) const {
        const QString root = QFileInfo(folder_).canonicalFilePath();
        const QFileInfo clean(QDir::cleanPath(extra.absoluteFilePath()));
        const QString path = QDir(clean.dir().canonicalPath()).filePath(clean.fileName());
        return isWithin(root, path) ? path.mid(root.size() + 1) : clean.fileName();
    }

    void addExtra(const QString& path) {
        const QFileInfo extra(path);
        const QString name = nameOfExtra(extra);
        if (extra.isDir()) {
            addExtraFolder(path, name.isEmpty() ? name : name + u'/');
        } else if (!extra.isFile()) {
            package_.findings.push_back(exportError(tr("there is no file %1").arg(path)));
        } else if (ScriptLoader::isScenario(path)) {
            warn(tr("%1 is a scenario, and stays behind").arg(path));
        } else {
            addExtraFile(path, name);
        }
    }

    void addExtraFolder(const QString& folder, const QString& prefix) {
        QStringList paths;
        QDirIterator files(folder, QDir::Files | QDir::NoSymLinks, QDirIterator::Subdirectories);
        while (files.hasNext() && paths.size() <= qsizetype{Package::maxFiles}) {
            if (const QFileInfo file = files.nextFileInfo(); !staysBehind(file.canonicalFilePath())) {
                paths << file.filePath();
            }
        }
        paths.sort();
        for (const QString& path : paths) {
            addExtraFile(path, prefix + QDir(folder).relativeFilePath(QFileInfo(path).absoluteFilePath()));
        }
    }

    void addExtraFile(const QString& path, const QString& name) {
        const bool isTaken = taken_.contains(identityOf(name, path));
        if (languageOfName(path) != nullptr && !isOmitted(name) && !isTaken) {
            addProgram(ScriptLoader::read(path), name, FileKind::Extra);
        } else {
            plainFiles_.push_back({FileKind::Extra, name, path});
        }
    }

    bool isOmitted(const QString& name) const { return options_.omitted.contains(name, Qt::CaseInsensitive); }

    void addPlainFile(PackageFile file) {
        if (!isNew(file.name, file.hostPath)) {
            return;
        }
        file.isOmitted = isOmitted(file.name);
        if (!file.isOmitted) {
            QFile input(file.hostPath);
            count(input.size(), file.hostPath);
            if (input.open(QIODevice::ReadOnly)) {
                file.bytes = input.read(input.size());
            }
            if (input.error() != QFile::NoError) {
                package_.findings.push_back(
                    exportError(tr("cannot read %1: %2").arg(file.hostPath, input.errorString())));
            }
        }
        package_.files.push_back(std::move(file));
    }

    void wantProperties() {
        if (!options_.addsProperties) {
            if (dependsOnEncoding_ && options_.encoding != SourceEncoding::Bom) {
                warn(tr("the phone must be set to `encoding=%1` to read these sources").arg(nameOf(options_.encoding)));
            }
            return;
        }
        WantedProperties wanted{options_.morePermissions};
        for (const PermissionNeed& need : package_.permissions) {
            wanted.permissions |= need.isCertain ? need.permission : 0U;
        }
        wanted.encoding = dependsOnEncoding_ ? std::optional(options_.encoding) : std::nullopt;
        wanted.autostart = options_.startsWithPhone ? ScriptLoader::nameOf(options_.script) : QString();
        if (options_.startsWithPhone && !isScriptName(options_.script)) {
            package_.findings.push_back(exportError(tr("only a script that ends in .m can start with the phone")));
        } else if (wanted.autostart.contains(QRegularExpression("[^!-~]|,"))) {
            package_.findings.push_back(exportError(
                tr("`%1` cannot start with the phone: that takes a name in ASCII with no blank and no comma")
                    .arg(wanted.autostart)));
        }
        package_.properties = wanted;
    }

    const ExportOptions& options_;
    Drives& drives_;
    ScriptLoader loader_;
    std::shared_ptr<const Library> library_;
    Skin model_;
    Package& package_;
    QString folder_;
    QString destination_;

    std::set<FileIdentity> taken_;
    std::set<FileIdentity> analysed_;
    std::deque<std::pair<m::SourceFile, QString>> started_;
    std::vector<PackageFile> plainFiles_;
    qint64 totalBytes_ = 0;
    bool dependsOnEncoding_ = false;
};

/// Several scripts may use the same module, and each then finds the same in it.
void dropRepeats(std::vector<Diagnostic>& findings) {
    std::set<std::string> seen;
    std::erase_if(findings, [&seen](const Diagnostic& found) {
        return !seen.insert(found.location.source ? render(found) : found.message).second;
    });
}

} // namespace

Package gather(const ExportOptions& options, Drives drives, const std::shared_ptr<const Library>& library) {
    Package package;
    try {
        Gatherer(options, drives, library, package).gather();
    } catch (const ScriptError& error) {
        package.findings.push_back(exportError(QString::fromStdString(error.detail())));
    } catch (const std::runtime_error& error) {
        package.findings.push_back(exportError(error.what()));
    }
    dropRepeats(package.findings);
    return package;
}

} // namespace mshell

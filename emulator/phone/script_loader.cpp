#include "emulator/phone/script_loader.h"

#include "emulator/phone/phone_error.h"
#include "emulator/phone/script_language.h"
#include "interpreter/runtime/text_encoding.h"

#include <QDir>

namespace mshell {
namespace {

QString joined(const QString& folder, const QString& name) {
    return folder == "." ? name : QDir(folder).filePath(name);
}

std::optional<SourceFile> findOnHost(const QString& folder, const QString& fileName) {
    const QStringList matches = QDir(folder).entryList({fileName}, QDir::Files, QDir::Name);
    if (matches.isEmpty()) {
        return std::nullopt;
    }
    return ScriptLoader::read(joined(folder, matches.contains(fileName) ? fileName : matches.front()));
}

} // namespace

SourceFile ScriptLoader::read(const QString& hostPath) {
    if (QFileInfo(hostPath).isDir()) {
        throw UserError(tr("cannot read %1: it is a folder").arg(hostPath));
    }
    QFile file(hostPath);
    std::string bytes;
    if (file.open(QIODevice::ReadOnly)) {
        constexpr qint64 chunkSize = 1 << 16;
        for (QByteArray chunk; bytes.size() <= Source::maxBytes && !(chunk = file.read(chunkSize)).isEmpty();) {
            bytes.append(chunk.constData(), chunk.size());
        }
    }
    if (file.error() != QFile::NoError) {
        throw UserError(tr("cannot read %1: %2").arg(hostPath, file.errorString()));
    }
    return {hostPath.toStdString(), std::move(bytes)};
}

SourceFile ScriptLoader::inEncoding(SourceFile file, UnmarkedEncoding encoding) {
    if (encoding == UnmarkedEncoding::Detected || detectFormat(file.bytes).hasByteOrderMark) {
        return file;
    }
    if (encoding == UnmarkedEncoding::EightBit) {
        file.bytes = QString::fromLatin1(QByteArrayView(file.bytes)).toStdString();
    }
    const char* utf16Mark = encoding == UnmarkedEncoding::Utf16Le ? "\xff\xfe" : "\xfe\xff";
    const bool isUtf16 = encoding == UnmarkedEncoding::Utf16Le || encoding == UnmarkedEncoding::Utf16Be;
    file.bytes.insert(0, isUtf16 ? utf16Mark : "\xef\xbb\xbf");
    return file;
}

QString ScriptLoader::nameOf(const QString& path) {
    return QFileInfo(path).completeBaseName();
}

QStringList ScriptLoader::scriptNames() {
    QStringList names;
    for (const DriveEntry& entry : drives_.list(drives_.locate(PhonePath::documents()))) {
        const QString file = entry.path.name();
        if (!entry.isDirectory() && isScriptName(file) && !isScenario(file)) {
            // The second of a name goes by its whole name.
            names << (entry.path == pathOfScript(nameOf(file)) ? nameOf(file) : file);
        }
    }
    return names;
}

PhonePath ScriptLoader::pathOfScript(const QString& name) {
    if (isScriptName(name)) {
        return PhonePath::documents().resolve(name);
    }
    for (const ScriptLanguage* language : scriptLanguages()) {
        for (const QString& suffix : language->suffixes()) {
            if (PhonePath path = PhonePath::documents().resolve(name + suffix);
                drives_.locate(path).kind == DriveEntry::Kind::File) {
                return path;
            }
        }
    }
    return PhonePath::documents().resolve(name + ".m");
}

std::optional<SourceFile> ScriptLoader::findScript(const QString& name) {
    return findOnPhone(pathOfScript(name));
}

std::optional<SourceFile> ScriptLoader::findOnPhone(const PhonePath& path) {
    const DriveEntry entry = drives_.locate(path);
    if (entry.kind != DriveEntry::Kind::File) {
        return std::nullopt;
    }
    SourceFile file;
    try {
        file = read(entry.hostPath);
    } catch (const UserError& error) {
        throw ScriptError(Error::ErrAccessDenied, error.what());
    }
    if (drives_.isMounted(path) && !documentsLabel_.isEmpty()) {
        const QStringList names = entry.path.names().mid(PhonePath::documents().names().size());
        file.path = joined(documentsLabel_, names.join(u'/')).toStdString();
    }
    return file;
}

m::ModuleFinder ScriptLoader::finderFor(const SourceFile& script, UnmarkedEncoding encoding) {
    const QFileInfo file(QString::fromStdString(script.path));
    // In the document folder, the phone's rules about links hold for modules too.
    const bool isAmongDocuments =
        file.path() == documentsLabel_ || file.dir().canonicalPath() == drives_.mountedDocuments();
    const QString beside = file.exists() && !isAmongDocuments ? file.path() : QString();
    return [this, beside, encoding](const std::string& name) -> std::optional<SourceFile> {
        const std::array<std::function<std::optional<SourceFile>(const QString&)>, 3> places{
            [&](const QString& fileName) { return beside.isEmpty() ? std::nullopt : findOnHost(beside, fileName); },
            [&](const QString& fileName) { return findOnPhone(PhonePath::documents().child(fileName)); },
            [&](const QString& fileName) { return findOnPhone(PhonePath::application().child(fileName)); },
        };
        for (const auto& findIn : places) {
            for (const char* extension : {".mm", ".m"}) {
                if (auto found = findIn(QString::fromStdString(name + extension))) {
                    return inEncoding(std::move(*found), encoding);
                }
            }
        }
        return std::nullopt;
    };
}

Compilation ScriptLoader::compile(const SourceFile& script, std::shared_ptr<const Library> library,
                                  UnmarkedEncoding encoding, m::Target target) {
    return m::compile(inEncoding(script, encoding), std::move(library), finderFor(script, encoding), target);
}

m::Target ScriptLoader::targetFor(const SourceFile& file) const {
    return target_ && !isScenario(QString::fromStdString(file.path)) && !m::usesModule(file, "sim") ? target_
                                                                                                    : std::nullopt;
}

Review ScriptLoader::check(const SourceFile& file, std::shared_ptr<const Library> library) {
    const QString path = QString::fromStdString(file.path);
    return m::check(file, isModule(path) ? nameOf(path).toStdString() : "", std::move(library), finderFor(file),
                    targetFor(file));
}

} // namespace mshell

#include "app/ide/project/text_file.h"

#include "app/ide/editor/language.h"
#include "emulator/phone/script_loader.h"

#include <QCryptographicHash>
#include <QTemporaryFile>

#include <unistd.h>

#include <filesystem>

namespace mshell {
namespace {

constexpr std::array<std::pair<Encoding, const char*>, 7> encodingNames{{
    {Encoding::Utf8, "UTF-8"},
    {Encoding::Utf16Le, "UTF-16LE"},
    {Encoding::Utf16Be, "UTF-16BE"},
    {Encoding::Utf32Le, "UTF-32LE"},
    {Encoding::Utf32Be, "UTF-32BE"},
    {Encoding::Windows1252, "Windows-1252"},
    {Encoding::Latin1Cyrillic, "Latin-1 with Cyrillic"},
}};

std::string readBytes(const QString& path) {
    const QFileInfo file(path);
    // Reading a pipe or a device might never end.
    if (file.exists() && !file.isFile() && !file.isDir()) {
        throw BinaryFileError(TextFile::tr("cannot open %1: it is no text file").arg(path));
    }
    if (file.size() > static_cast<qint64>(Source::maxBytes)) {
        throw UserError(
            TextFile::tr("cannot open %1: it is over %2 MiB").arg(path, QString::number(Source::maxBytes >> 20)));
    }
    return ScriptLoader::read(path).bytes;
}

bool isWide(Encoding encoding) {
    return encoding != Encoding::Utf8 && encoding != Encoding::Windows1252 && encoding != Encoding::Latin1Cyrillic;
}

bool hasHardLinks(const QString& path) {
    std::error_code error;
    const auto count = std::filesystem::hard_link_count(QFileInfo(path).filesystemFilePath(), error);
    return !error && count > 1 && QFileInfo(path).isFile();
}

bool writeThrough(QFile& file, QByteArrayView bytes) {
    return file.write(bytes.data(), bytes.size()) == bytes.size() && file.resize(bytes.size()) &&
           ::fsync(file.handle()) == 0;
}

/// A new file in its place would part it from its other names. A whole copy lies beside it until all is written.
void overwriteInPlace(const QString& path, QByteArrayView bytes) {
    QFile file(path);
    if (!file.open(QFile::ReadWrite)) {
        throw UserError(TextFile::tr("cannot save %1: %2").arg(path, file.errorString()));
    }
    QTemporaryFile copy(path + ".XXXXXX");
    if (!copy.open() || !writeThrough(copy, bytes)) {
        throw UserError(TextFile::tr("cannot save %1: %2").arg(path, copy.errorString()));
    }
    const QString copyPath = copy.fileName();
    if (!writeThrough(file, bytes)) {
        copy.setAutoRemove(false);
        throw UserError(
            TextFile::tr("cannot save %1: %2. The whole text is in %3").arg(path, file.errorString(), copyPath));
    }
}

} // namespace

std::string TextFile::load(std::optional<Encoding> encoding) {
    const std::string bytes = readBytes(path);
    const Language& language = languageOrUsual(path);
    if (std::optional<std::string> listing = language.untokenise(path, bytes)) {
        *this = {path, {}, digestOf(bytes), true};
        return std::move(*listing);
    }
    TextFormat found = language.formatOf(bytes);
    if (encoding && encoding != found.encoding) {
        found = {*encoding, false};
    }
    const auto refuseZeros = [this](const std::string& text) {
        if (text.find('\0') != std::string::npos) {
            throw BinaryFileError(tr("cannot open %1: it has zero bytes, so it is no text file").arg(path));
        }
    };
    if (!isWide(found.encoding)) {
        refuseZeros(bytes);
    }
    try {
        std::string text = decodeText(bytes, found);
        refuseZeros(text);
        *this = {path, found, digestOf(bytes)};
        return text;
    } catch (const EncodingError& error) {
        const QString message =
            tr("cannot open %1: on line %2, %3").arg(path, QString::number(error.line()), error.what());
        if (!isWide(found.encoding)) {
            throw UndecodableFileError(message);
        }
        if (!found.hasByteOrderMark) {
            throw BinaryFileError(message);
        }
        throw UserError(message);
    }
}

void TextFile::save(std::string_view text) {
    if (isTokenised) {
        throw UserError(tr("cannot save %1: it is tokenised, so save its listing under another name").arg(path));
    }
    TextFormat used = format;
    std::string bytes = encodeText(text, used);
    // Without a mark, UTF-16 is known only by its zero bytes, and this text may have too few.
    if (isWide(used.encoding) && !bytes.empty() && detectFormat(bytes) != used) {
        used.hasByteOrderMark = true;
        bytes = encodeText(text, used);
    }
    if (hasHardLinks(path)) {
        overwriteInPlace(path, bytes);
    } else {
        saveFile(path, bytes);
    }
    format = used;
    digest = digestOf(bytes);
}

DiskState TextFile::diskState() const {
    if (path.isEmpty()) {
        return DiskState::Same;
    }
    if (!QFileInfo::exists(path)) {
        return DiskState::Deleted;
    }
    try {
        return digestOf(readBytes(path)) == digest ? DiskState::Same : DiskState::Changed;
    } catch (const UserError&) {
        return DiskState::Changed;
    }
}

bool TextFile::isAt(const QString& otherPath) const {
    std::error_code error;
    return !path.isEmpty() &&
           (path == otherPath || std::filesystem::equivalent(QFileInfo(path).filesystemFilePath(),
                                                             QFileInfo(otherPath).filesystemFilePath(), error));
}

QByteArray digestOf(std::string_view bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

QString nameOf(Encoding encoding) {
    return std::ranges::find(encodingNames, encoding, &std::pair<Encoding, const char*>::first)->second;
}

std::optional<Encoding> encodingNamed(const QString& name) {
    for (const auto& [encoding, itsName] : encodingNames) {
        if (name == itsName) {
            return encoding;
        }
    }
    return std::nullopt;
}

} // namespace mshell

#include "emulator/formats/input_file.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>
#include <QStringDecoder>

#define ZLIB_CONST
#include <zlib.h>

namespace mshell {
namespace {

constexpr std::string_view gzipMark = "\x1f\x8b";

QString tooBigReason() {
    return Formats::tr("the file holds more than %1 MiB, which is the limit").arg(limits::fileSize / limits::mebibyte);
}

[[noreturn]] void refuseAt(Error error, const QString& place, const QString& reason) {
    throw ScriptError(error, (place + ": " + reason).toStdString());
}

void note(Remarks& remarks, int line, const QString& reason) {
    if (++remarks.count <= Remarks::mostListed) {
        remarks.listed.append({line, reason});
    }
}

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

} // namespace

InputFile::InputFile(QString name, const QByteArray& bytes, Progress progress)
    : name_(std::move(name)), progress_(std::move(progress)) {
    if (bytes.size() > limits::fileSize) {
        refuse(Error::ErrTooBig, 0, tooBigReason());
    }
    const QByteArray plain = viewOf(bytes).starts_with(gzipMark) ? gunzip(bytes) : bytes;
    if (plain.startsWith("PK\x03\x04") || plain.startsWith("\xd0\xcf\x11\xe0")) {
        refuse(Error::ErrNotSupported, 0,
               Formats::tr("this is an archive or a spreadsheet's own format; unpack it, or save the sheet as CSV"));
    }
    try {
        const TextFormat format = detectFormat(viewOf(plain));
        encoding_ = format.encoding;
        text_ = decodeText(viewOf(plain), format);
    } catch (const EncodingError& error) {
        refuse(Error::ErrCorrupt, error.line(), error.what());
    }
    // DOS marked the end of a text file, and some phones end it as a C string.
    text_.erase(text_.find_last_not_of(std::string_view("\x1a\0", 2)) + 1);
    if (trimmed(text_).empty()) {
        refuse(Error::ErrNotSupported, 0, Formats::tr("the file is empty"));
    }
    if (encoding_ == Encoding::Windows1252) {
        warnOfGuessedEncoding();
    }
}

/// No code page can be told from its bytes, so the user is told of the guess.
void InputFile::warnOfGuessedEncoding() {
    for (LineReader lines(text_); !lines.atEnd();) {
        const std::string_view line = lines.next();
        if (std::any_of(line.begin(), line.end(), [](char c) { return (c & 0x80) != 0; })) {
            warn(lines.line(), Formats::tr("the file is not Unicode, so it was read as Windows-1252;  "
                                           "if letters come out wrong, save it as UTF-8"));
            return;
        }
    }
}

QByteArray InputFile::load(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        refuseAt(Error::ErrNotFound, path, Formats::tr("there is no such file"));
    }
    if (info.isDir()) {
        refuseAt(Error::ErrAccessDenied, path, Formats::tr("this is a folder, not a file"));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        refuseAt(Error::ErrAccessDenied, path, file.errorString());
    }
    // A pipe has no size to ask for, so what arrives is counted too.
    QByteArray bytes;
    while (std::max<qint64>(info.size(), bytes.size()) <= limits::fileSize) {
        const QByteArray chunk = file.read(limits::mebibyte);
        if (file.error() != QFile::NoError) {
            refuseAt(Error::ErrGeneral, path, file.errorString());
        }
        if (chunk.isEmpty()) {
            return bytes;
        }
        bytes += chunk;
    }
    refuseAt(Error::ErrTooBig, path, tooBigReason());
}

QByteArray InputFile::gunzip(const QByteArray& packed) const {
    // Measuring first refuses a file that expands enormously before any memory is spent on it.
    qsizetype size = 0;
    unpack(packed, [&](QByteArrayView part) {
        size += part.size();
        if (size > limits::fileSize) {
            refuse(Error::ErrTooBig, 0, tooBigReason());
        }
    });
    QByteArray plain;
    plain.reserve(size);
    unpack(packed, [&](QByteArrayView part) { plain.append(part); });
    return plain;
}

void InputFile::unpack(const QByteArray& packed, const std::function<void(QByteArrayView)>& take) const {
    constexpr int withGzipHeader = 16;
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.constData()),
                    .avail_in = static_cast<uInt>(packed.size())};
    if (inflateInit2(&stream, MAX_WBITS + withGzipHeader) != Z_OK) {
        refuse(Error::ErrNoMemory, 0, Formats::tr("there is not enough memory to unpack the file"));
    }
    const auto cleanUp = qScopeGuard([&] { inflateEnd(&stream); });

    QByteArray chunk(limits::mebibyte, Qt::Uninitialized);
    while (true) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = chunk.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            refuse(Error::ErrCorrupt, 0, Formats::tr("the gzip file is damaged or cut short"));
        }
        take(QByteArrayView(chunk).chopped(stream.avail_out));
        if (status == Z_STREAM_END) {
            // Gzip files can be joined end to end.
            if (!viewOf(packed).substr(packed.size() - stream.avail_in).starts_with(gzipMark)) {
                return;
            }
            inflateReset(&stream);
        }
    }
}

bool InputFile::opensWith(std::string_view block) const {
    constexpr std::string_view begin = "BEGIN:";
    constexpr std::size_t sampleSize = 8192;
    for (LineReader lines(text().substr(0, sampleSize)); !lines.atEnd();) {
        const std::string_view line = trimmed(lines.next());
        if (startsWithWord(line, begin)) {
            return startsWithWord(trimmed(line.substr(begin.size())), block);
        }
        // What follows may be the text of a table's cell.
        if (std::count(line.begin(), line.end(), '"') % 2 != 0) {
            break;
        }
    }
    return false;
}

void InputFile::reach(std::size_t offset) {
    constexpr std::size_t bytesPerReport = 32768;
    if (!progress_ || (offset < nextReport_ && offset < text_.size())) {
        return;
    }
    nextReport_ = offset + bytesPerReport;
    if (!progress_(std::min(1.0, static_cast<double>(offset) / static_cast<double>(text_.size())))) {
        refuse(Error::ErrCancel, 0, Formats::tr("the import was cancelled, and nothing was changed"));
    }
}

void InputFile::countEntry(int line) {
    if (++entries_ > limits::entries) {
        refuse(Error::ErrTooBig, line,
               Formats::tr("the file has more than %L1 entries, which is the limit").arg(limits::entries));
    }
}

void InputFile::skip(int line, const QString& reason) {
    countEntry(line);
    note(skipped_, line, reason);
}

void InputFile::warn(int line, const QString& reason) {
    note(warnings_, line, reason);
}

void InputFile::refuse(Error error, int line, const QString& reason) const {
    refuseAt(error, line > 0 ? name_ + ':' + QString::number(line) : name_, reason);
}

void InputFile::checkEntrySize(int line, std::size_t size) const {
    if (size > static_cast<std::size_t>(limits::entrySize)) {
        refuse(Error::ErrTooBig, line,
               Formats::tr("this entry is longer than %1 MiB, which is the limit")
                   .arg(limits::entrySize / limits::mebibyte));
    }
}

std::string_view LineReader::next() {
    const std::string_view rest = text_.substr(offset_);
    const std::string_view line(rest.begin(),
                                std::find_if(rest.begin(), rest.end(), [](char c) { return c == '\r' || c == '\n'; }));
    offset_ += line.size() + lineEndLength(rest.substr(line.size()));
    ++line_;
    return line;
}

std::size_t lineEndLength(std::string_view text) {
    for (const std::string_view end : {"\n", "\r\n", "\r\r\n", "\r"}) {
        if (text.starts_with(end)) {
            return end.size();
        }
    }
    return 0;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    // Files that were joined end to end have a byte-order mark at each seam.
    constexpr std::string_view mark = "\xef\xbb\xbf";
    text.remove_prefix(text.starts_with(mark) ? mark.size() : 0);
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool startsWithWord(std::string_view text, std::string_view word) {
    return text.size() >= word.size() && qstrnicmp(text.data(), word.data(), word.size()) == 0;
}

QString toQString(std::string_view utf8) {
    QStringDecoder decoder(QStringDecoder::Utf8,
                           QStringDecoder::Flag::Stateless | QStringDecoder::Flag::ConvertInitialBom);
    return decoder(QByteArrayView(utf8.data(), std::ssize(utf8)));
}

QString excerpt(const QString& value) {
    constexpr int longest = 40;
    QString shown = value.left(longest);
    // A control character would act on the terminal that shows the report.
    std::replace_if(
        shown.begin(), shown.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    return value.size() > longest ? shown + u'…' : shown;
}

} // namespace mshell

#pragma once

#include "emulator/formats/import_report.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/text_encoding.h"

#include <QCoreApplication>

#include <string_view>

namespace mshell {

/// The context in which the messages of all readers and writers are translated.
struct Formats {
    Q_DECLARE_TR_FUNCTIONS(Formats)
};

namespace limits {
constexpr qsizetype mebibyte = 1 << 20;
/// Both as it is on the disk and unpacked.
constexpr qsizetype fileSize = 256 * mebibyte;
/// One row of a table, one property of a card, or the body of one `.vmg` message.
constexpr qsizetype entrySize = 16 * mebibyte;
constexpr int entries = 5'000'000;
/// Of a row, and attributes of an XML element.
constexpr int columns = 1024;
/// Of one contact.
constexpr int values = 10'000;
constexpr int xmlDepth = 64;
} // namespace limits

/// A file on its way in: unpacked and decoded once for all readers, with their remarks and their progress.
/// A refusal is a ScriptError whose detail starts with the file's name, and the line if there is one.
class InputFile {
public:
    InputFile(QString name, const QByteArray& bytes, Progress progress = {});
    /// The bytes of a file of the host, within the limit.
    static QByteArray load(const QString& path);

    /// UTF-8, with its line ends as they were.
    std::string_view text() const { return text_; }
    Encoding encoding() const { return encoding_; }
    /// Whether the first block that a line near the start opens is `BEGIN:block`, in any letter case.
    bool opensWith(std::string_view block) const;

    /// Reports progress, and throws ErrCancel if the user has had enough.
    void reach(std::size_t offset);
    /// Counts an entry against the limit.
    void countEntry(int line);
    void skip(int line, const QString& reason);
    void warn(int line, const QString& reason);
    const Remarks& skipped() const { return skipped_; }
    const Remarks& warnings() const { return warnings_; }

    /// Line 0 stands for the whole file.
    [[noreturn]] void refuse(Error error, int line, const QString& reason) const;
    void checkEntrySize(int line, std::size_t size) const;

private:
    QByteArray gunzip(const QByteArray& packed) const;
    void unpack(const QByteArray& packed, const std::function<void(QByteArrayView)>& take) const;
    void warnOfGuessedEncoding();

    QString name_;
    Progress progress_;
    std::string text_;
    Encoding encoding_ = Encoding::Utf8;
    std::size_t nextReport_ = 0;
    int entries_ = 0;
    Remarks skipped_;
    Remarks warnings_;
};

/// Receives each entry that a reader finds, with the line on which it starts.
template <class Entry>
using Sink = std::function<void(const Entry&, int line)>;

/// Walks through text by lines. LF, CR LF, CR and the CR CR LF of a file converted twice each end one.
class LineReader {
public:
    explicit LineReader(std::string_view text) : text_(text) {}

    bool atEnd() const { return offset_ == text_.size(); }
    std::string_view next();
    std::string_view peek() const { return LineReader(*this).next(); }
    /// The number of the line that `next` returned last.
    int line() const { return line_; }
    std::size_t offset() const { return offset_; }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
    int line_ = 0;
};

/// The length of the line end with which `text` starts, or 0.
std::size_t lineEndLength(std::string_view text);
std::string_view trimmed(std::string_view text);
bool startsWithWord(std::string_view text, std::string_view word);
/// Keeps a leading U+FEFF, which Qt would take for a byte-order mark.
QString toQString(std::string_view utf8);
/// Shortens a value from a file so that a message can quote it.
QString excerpt(const QString& value);

} // namespace mshell

#include "emulator/formats/csv.h"

#include <QRegularExpression>

#include <algorithm>

namespace mshell {
namespace {

constexpr QChar guard = u'\'';

bool needsGuard(const QString& text) {
    static const QRegularExpression booleanOrDate(R"(^(true|false|\p{L}{3,9}[ ./-]*\d[\d ,./-]*)$)",
                                                  QRegularExpression::CaseInsensitiveOption);
    return !text.isEmpty() && (!text.front().isLetter() || text.back().isSpace() || text.contains(u'\r') ||
                               booleanOrDate.match(text).hasMatch());
}

QString cellValue(std::string_view raw) {
    QString text = toQString(raw);
    if (text.startsWith(guard) && needsGuard(text.mid(1))) {
        return text.mid(1);
    }
    // The other common way to keep a phone number from becoming a number.
    if (text.size() > 2 && text.startsWith(u"=\"") && text.endsWith(u'"')) {
        return text.mid(2).chopped(1);
    }
    if (text.contains(u'\r')) {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(u'\r', u'\n');
    }
    return text.trimmed();
}

/// A line that is only a rule, such as `-----`, counts as blank too.
bool isBlank(const QStringList& row) {
    if (row.size() == 1) {
        return std::all_of(row[0].begin(), row[0].end(), [](QChar c) { return c.isPunct() || c.isSymbol(); });
    }
    return std::all_of(row.begin(), row.end(), [](const QString& cell) { return cell.isEmpty(); });
}

} // namespace

std::optional<CsvReader> CsvReader::findHeader(InputFile& file, const HeaderScore& score) {
    constexpr int mostRowsAbove = 50;
    constexpr std::size_t sampleSize = 65536;
    const std::string_view sample = file.text().substr(0, sampleSize);
    std::optional<CsvReader> best;
    int bestScore = 0;
    for (const char separator : {',', ';', '\t', '|'}) {
        CsvReader reader(file, sample, separator);
        try {
            for (int above = 0; above <= mostRowsAbove && reader.nextFilled(); ++above) {
                if (const int rowScore = score(reader.row()); rowScore > bestScore) {
                    bestScore = rowScore;
                    best = reader;
                }
            }
        } catch (const ScriptError&) {
            // With the wrong separator, or at the end of the sample, a sound file can look broken.
            continue;
        }
    }
    if (best) {
        best->rest_ = file.text().substr(sample.size() - best->rest_.size());
        best->header_ = best->row_;
        best->width_ = best->row_.size();
    }
    return best;
}

bool CsvReader::next() {
    while (nextFilled()) {
        file_->reach(file_->text().size() - rest_.size());
        // An unquoted decimal comma shifts the columns, and what results often looks like a sound entry.
        if (!row_.mid(width_).join(QString()).isEmpty()) {
            file_->skip(rowLine_,
                        Formats::tr("the row has more columns than the first; does a value hold the separator?"));
        } else if (row_ != header_) {
            return true;
        }
    }
    return false;
}

void CsvReader::rewind() {
    rest_ = file_->text();
    nextLine_ = 1;
    header_.clear();
}

bool CsvReader::nextFilled() {
    while (!rest_.empty()) {
        readRow();
        if (!isBlank(row_)) {
            return true;
        }
    }
    return false;
}

void CsvReader::readRow() {
    row_.clear();
    rowLine_ = nextLine_;
    const std::size_t before = rest_.size();
    while (true) {
        row_.append(readCell());
        file_->checkEntrySize(rowLine_, before - rest_.size());
        if (row_.size() > limits::columns) {
            file_->refuse(Error::ErrTooBig, rowLine_,
                          Formats::tr("this row has more than %1 columns, which is the limit").arg(limits::columns));
        }
        if (!rest_.starts_with(separator_)) {
            break;
        }
        rest_.remove_prefix(1);
    }
    rest_.remove_prefix(lineEndLength(rest_));
    ++nextLine_;
}

QString CsvReader::readCell() {
    rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(' ')));
    const bool isQuoted = rest_.starts_with('"');
    std::string raw = isQuoted ? readQuoted() : std::string();
    const auto endsCell = [this](char c) { return c == separator_ || c == '\r' || c == '\n'; };
    const std::string_view plain(rest_.begin(), std::find_if(rest_.begin(), rest_.end(), endsCell));
    file_->checkEntrySize(rowLine_, plain.size());
    rest_.remove_prefix(plain.size());
    if (!isQuoted || !trimmed(plain).empty()) {
        raw += plain;
    }
    return cellValue(raw);
}

std::string CsvReader::readQuoted() {
    std::string raw;
    while (true) {
        const std::size_t closing = rest_.find('"', 1);
        if (closing == std::string_view::npos) {
            file_->refuse(Error::ErrCorrupt, rowLine_, Formats::tr("a quotation mark in this row is never closed"));
        }
        file_->checkEntrySize(rowLine_, raw.size() + closing);
        raw += rest_.substr(1, closing - 1);
        LineReader lines(rest_.substr(0, closing + 1));
        for (lines.next(); !lines.atEnd(); lines.next()) {
            ++nextLine_;
        }
        rest_.remove_prefix(closing + 1);
        if (!rest_.starts_with('"')) {
            return raw;
        }
        raw += '"';
    }
}

QStringList titleWords(const QString& title) {
    static const QRegularExpression word(R"(\p{L}+|\d+)");
    constexpr int longestTitle = 100;
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(title.left(longestTitle).toLower())) {
        words.append(match.captured());
    }
    return words;
}

QByteArray csvText(const QString& text) {
    QByteArray cell = (needsGuard(text) ? guard + text : text).toUtf8();
    // Quoted whatever the spreadsheet takes for the separator, so that no formula can start in mid-cell.
    return cell.isEmpty() ? cell : '"' + cell.replace('"', "\"\"") + '"';
}

QByteArray csvHeader(const QByteArrayList& titles) {
    return "\xef\xbb\xbf" + csvRow(titles);
}

QByteArray csvRow(const QByteArrayList& cells) {
    return cells.join(',') + "\r\n";
}

} // namespace mshell

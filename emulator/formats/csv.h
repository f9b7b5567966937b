#pragma once

#include "emulator/formats/input_file.h"

#include <QStringList>

namespace mshell {

/// Reads rows as spreadsheets write them. Blank rows are passed over and cells are trimmed, except those that
/// `csvText` has guarded, which come back exactly. A copy reads on from the same place.
class CsvReader {
public:
    /// How well a row suits as the header that a reader looks for. 0 is not at all.
    using HeaderScore = std::function<int(const QStringList&)>;

    /// Finds the separator and the header, which may stand below a title. The reader's current row is that header.
    static std::optional<CsvReader> findHeader(InputFile& file, const HeaderScore& score);

    /// Moves to the next row, and returns false at the end. It passes over repeats of the header, reports a row that
    /// is wider than the header as skipped, and reports progress.
    bool next();
    /// Starts again from the top, for a table whose supposed header turned out to be one of its entries.
    void rewind();
    const QStringList& row() const { return row_; }
    /// The line on which the current row starts.
    int line() const { return rowLine_; }

private:
    CsvReader(InputFile& file, std::string_view text, char separator)
        : file_(&file), rest_(text), separator_(separator) {}

    bool nextFilled();
    void readRow();
    QString readCell();
    std::string readQuoted();

    InputFile* file_;
    std::string_view rest_;
    char separator_;
    QStringList header_;
    qsizetype width_ = 0;
    QStringList row_;
    int rowLine_ = 0;
    int nextLine_ = 1;
};

/// The lower-case words and numbers of a column's title: `E-mail2` gives `e`, `mail` and `2`.
QStringList titleWords(const QString& title);

/// A cell that a spreadsheet keeps as text. What it might take for a formula, a number or a date gets an apostrophe.
QByteArray csvText(const QString& text);
/// Starts with a byte-order mark, without which Excel does not read UTF-8.
QByteArray csvHeader(const QByteArrayList& titles);
QByteArray csvRow(const QByteArrayList& cells);

} // namespace mshell

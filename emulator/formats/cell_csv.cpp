#include "emulator/formats/cell_csv.h"

#include "emulator/formats/csv.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace mshell {
namespace {

/// All before Range are required.
enum CellColumn { Mcc, Mnc, Lac, Cid, Latitude, Longitude, Range, Operator, ColumnCount };

// The first of each is what we write. An earlier title wins over a later one.
constexpr std::array<const char*, ColumnCount> titles{
    "mcc mobilecountrycode countrycode",
    "mnc mobilenetworkcode networkcode net",
    "lac locationareacode tac areacode locationarea area",
    "cid cellid cellidentity ci eci cell",
    "lat latitude",
    "lon longitude lng long",
    "range radius",
    "operator operatorname carrier provider networkname network",
};

// OpenCellID gives a range of 0 for a cell that was seen from one place only.
constexpr double unknownRange = 1000;

struct Layout {
    std::array<int, ColumnCount> positions{-1, -1, -1, -1, -1, -1, -1, -1};
    double metresPerUnit = 1;
    bool hasHeader = false;

    int requiredFound() const {
        return static_cast<int>(
            std::count_if(positions.begin(), positions.begin() + Range, [](int at) { return at >= 0; }));
    }
};

QString titleOf(int column) {
    return QString(titles.at(column)).section(' ', 0, 0);
}

Layout layoutFromTitles(const QStringList& row) {
    static const QHash<QString, double> metresIn{{"m", 1},         {"metres", 1},        {"meters", 1},
                                                 {"km", 1000},     {"kilometres", 1000}, {"kilometers", 1000},
                                                 {"mi", 1609.344}, {"miles", 1609.344},  {"ft", 0.3048}};
    static const QStringList fillers{"in", "deg", "degrees", "wgs", "84"};
    QStringList names;
    QList<double> units;
    for (const QString& title : row) {
        QStringList words = titleWords(title);
        words.removeIf([](const QString& word) { return fillers.contains(word); });
        units.append(words.size() > 1 && metresIn.contains(words.last()) ? metresIn[words.takeLast()] : 1);
        names.append(words.join(QString()));
    }
    Layout layout{.hasHeader = true};
    for (int column = 0; column < ColumnCount; ++column) {
        for (const QString& title : QString(titles.at(column)).split(' ')) {
            if (layout.positions.at(column) < 0) {
                layout.positions.at(column) = static_cast<int>(names.indexOf(title));
            }
        }
    }
    layout.metresPerUnit = units.value(layout.positions[Range], 1);
    return layout;
}

/// Where marks are ambiguous, as in `1.500`, the one that is not `decimalMark` groups thousands.
std::optional<double> numberFrom(QString text, QChar decimalMark) {
    bool isNumber = false;
    const QChar otherMark = decimalMark == u'.' ? u',' : u'.';
    if (const double plain = text.toDouble(&isNumber); isNumber && !text.contains(otherMark)) {
        return std::isfinite(plain) ? std::optional(plain) : std::nullopt;
    }
    if (text.startsWith(u"0x", Qt::CaseInsensitive)) {
        const qint64 value = text.toLongLong(&isNumber, 16);
        return isNumber ? std::optional(static_cast<double>(value)) : std::nullopt;
    }
    static const QRegularExpression grouped(
        R"(^-?[1-9]\d{0,2}(?:([ ,.'\x{2019}])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$)");
    text.replace(u'\u2212', u'-');
    if (const QString mark = grouped.match(text).captured(1);
        !mark.isEmpty() && (mark != decimalMark || text.count(mark) > 1)) {
        text.remove(mark);
    }
    const double value = text.replace(u',', u'.').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Also as `33.9° S`. Degrees never reach a thousand, so either mark is the decimal one.
std::optional<double> degreesFrom(QString text, QChar positive, QChar negative) {
    const bool isNegative = text.contains(negative);
    if (text.startsWith(positive) || text.endsWith(positive) || text.startsWith(negative) || text.endsWith(negative)) {
        text.remove(positive).remove(negative);
    } else if (isNegative) {
        return std::nullopt;
    }
    const auto degrees = numberFrom(text.remove(u'°').replace(u',', u'.').trimmed(), u'.');
    return degrees && isNegative ? -std::abs(*degrees) : degrees;
}

std::optional<double> valueFrom(const QString& text, int column, QChar decimalMark) {
    if (column == Latitude || column == Longitude) {
        return column == Latitude ? degreesFrom(text, u'N', u'S') : degreesFrom(text, u'E', u'W');
    }
    if (column == Range) {
        return text.isEmpty() ? 0 : numberFrom(text, decimalMark);
    }
    // A spreadsheet that shows an id as 1.23E+08 has lost its last digits.
    const auto value = text.contains(u"E+", Qt::CaseInsensitive) ? std::nullopt : numberFrom(text, decimalMark);
    return value && *value == std::floor(*value) ? value : std::nullopt;
}

/// The cell, or why the row is none.
std::variant<Cell, QString> cellFrom(const QStringList& row, const Layout& layout) {
    const auto text = [&](int column) { return row.value(layout.positions.at(column)); };
    const QChar decimalMark = text(Latitude).contains(u',') || text(Longitude).contains(u',') ? u',' : u'.';
    std::array<double, Operator> values{};
    for (int column = 0; column < Operator; ++column) {
        // Normalising turns full-width digits and special spaces into plain ones.
        const auto value = valueFrom(text(column).normalized(QString::NormalizationForm_KC), column, decimalMark);
        if (!value) {
            return text(column).isEmpty()
                       ? Formats::tr("`%1` is missing").arg(titleOf(column))
                       : Formats::tr("`%1` cannot be \"%2\"").arg(titleOf(column), excerpt(text(column)));
        }
        values.at(column) = *value;
    }
    // What is clamped is still out of range, and is reported so.
    const auto small = [&](int column) { return static_cast<int>(std::clamp(values.at(column), -1.0, 1e9)); };
    const Cell cell{{small(Mcc), small(Mnc), small(Lac), static_cast<qint64>(std::clamp(values[Cid], -1.0, 1e18))},
                    values[Latitude],
                    values[Longitude],
                    values[Range] == 0 ? unknownRange : values[Range] * layout.metresPerUnit,
                    text(Operator)};
    if (QString fault = cell.fault(); !fault.isEmpty()) {
        return fault;
    }
    return cell;
}

/// The layout that a row announces as a header, or shows as a row of OpenCellID.
std::optional<Layout> layoutOf(const QStringList& row) {
    constexpr int fewestTitles = 4;
    if (const Layout titled = layoutFromTitles(row); titled.requiredFound() >= fewestTitles) {
        return titled;
    }
    static const QStringList radios{"GSM", "UMTS", "LTE", "NR", "CDMA", "NBIOT"};
    constexpr Layout current{{1, 2, 3, 4, 7, 6, 8, -1}};
    constexpr Layout of2008{{3, 4, 5, 6, 1, 2, 7, -1}};
    constexpr int columnsIn2008 = 11;
    const bool isCurrent = radios.contains(row.first(), Qt::CaseInsensitive);
    const Layout& layout = isCurrent ? current : of2008;
    const bool fits = (isCurrent || row.size() >= columnsIn2008) && std::holds_alternative<Cell>(cellFrom(row, layout));
    return fits ? std::optional(layout) : std::nullopt;
}

std::optional<CsvReader> findCellTable(InputFile& file) {
    return CsvReader::findHeader(file, [](const QStringList& row) {
        const auto layout = layoutOf(row);
        return !layout ? 0 : layout->hasHeader ? layout->requiredFound() : 1;
    });
}

} // namespace

bool isCellCsv(InputFile& file) {
    return findCellTable(file).has_value();
}

void readCellCsv(InputFile& file, const Sink<Cell>& sink) {
    std::optional<CsvReader> table = findCellTable(file);
    const std::optional<Layout> layout = table ? layoutOf(table->row()) : std::nullopt;
    if (!table || !layout) {
        file.refuse(Error::ErrNotSupported, 0, Formats::tr("this is no list of cells"));
    }
    for (int column = 0; column < Range; ++column) {
        if (layout->positions.at(column) < 0) {
            file.refuse(Error::ErrCorrupt, table->line(),
                        Formats::tr("this list of cells has no column `%1`").arg(titleOf(column)));
        }
    }
    if (!layout->hasHeader) {
        table->rewind();
    }
    while (table->next()) {
        if (const auto cell = cellFrom(table->row(), *layout); std::holds_alternative<Cell>(cell)) {
            sink(std::get<Cell>(cell), table->line());
        } else {
            file.skip(table->line(), std::get<QString>(cell));
        }
    }
}

QByteArray cellCsvHeader() {
    QByteArrayList header;
    for (int column = 0; column < ColumnCount; ++column) {
        header.append(titleOf(column).toUtf8());
    }
    return csvHeader(header);
}

QByteArray cellCsvRow(const Cell& cell) {
    const auto exact = [](double value) { return QByteArray::number(value, 'f', QLocale::FloatingPointShortest); };
    const auto& [mcc, mnc, lac, cid] = cell.identity;
    return csvRow({QByteArray::number(mcc), QByteArray::number(mnc), QByteArray::number(lac), QByteArray::number(cid),
                   exact(cell.latitude), exact(cell.longitude), exact(cell.range), csvText(cell.operatorName)});
}

} // namespace mshell

#include "emulator/recorder/m_literal.h"

#include "interpreter/library/time_text.h"

#include <QLocale>

#include <cmath>

namespace mshell {
namespace {

QString escaped(QChar unit) {
    if (const qsizetype known = QStringView(u"\\\"\n\r\t").indexOf(unit); known >= 0) {
        return QString('\\') + "\\\"nrt"[known];
    }
    const bool isPlain = unit == u' ' || (unit.isPrint() && !unit.isSpace());
    return isPlain ? QString(unit) : QString::asprintf("\\u%04x", unit.unicode());
}

} // namespace

QString stringLiteral(const QString& text) {
    constexpr int goodLength = 70;
    constexpr int longestPiece = 100;
    QStringList pieces{{}};
    for (qsizetype index = 0; index < text.size(); ++index) {
        pieces.last() += escaped(text[index]);
        const qsizetype length = pieces.last().size();
        const bool isGoodEnd = text[index] == u'\n' || (length >= goodLength && text[index] == u' ');
        if (index + 1 < text.size() && (isGoodEnd || length >= longestPiece)) {
            pieces << QString();
        }
    }
    return u'"' + pieces.join("\"+\n\"") + u'"';
}

QString numberLiteral(double number) {
    constexpr double longestPlain = 1e15;
    const bool isWhole = number == std::trunc(number) && std::abs(number) < longestPlain;
    return QString::number(number, isWhole ? 'f' : 'g', isWhole ? 0 : QLocale::FloatingPointShortest);
}

QString listLiteral(const QStringList& elements) {
    return u'[' + elements.join(", ") + u']';
}

QString keyedLiteral(const QList<std::pair<QString, QString>>& fields) {
    constexpr int longestLine = 64;
    QString text;
    for (const auto& [key, value] : fields) {
        const QString field = stringLiteral(key) + ": " + value;
        const bool fits = text.size() - text.lastIndexOf(u'\n') + field.size() < longestLine;
        text += (text.isEmpty() ? "" : fits ? ", " : ",\n") + field;
    }
    return u'[' + text + u']';
}

QString dateLiteral(double seconds) {
    return stringLiteral(QString::fromStdU16String(formatTime(std::floor(seconds), u"YYYY-MM-DD hh:mm:ss")));
}

QString timeLiteral(double seconds) {
    return "time.num(" + dateLiteral(seconds) + u')';
}

} // namespace mshell

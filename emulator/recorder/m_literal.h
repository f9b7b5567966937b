#pragma once

#include <QList>
#include <QString>

// Values as m source text.
namespace mshell {

/// What cannot be seen is escaped. A long text becomes a sum of literals, a line for each.
QString stringLiteral(const QString& text);
/// It reads back as the same number.
QString numberLiteral(double number);
/// The elements and values are source text already.
QString listLiteral(const QStringList& elements);
QString keyedLiteral(const QList<std::pair<QString, QString>>& fields);
/// A call that gives these seconds since the start of year 0, to the second.
QString timeLiteral(double seconds);
/// `YYYY-MM-DD hh:mm:ss` in quotes.
QString dateLiteral(double seconds);

} // namespace mshell

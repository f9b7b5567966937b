#pragma once

class QAbstractItemView;
class QString;

namespace mshell {

/// Writes a line of guidance in the middle of a view whenever it has no rows.
void showHintWhileEmpty(QAbstractItemView& view, const QString& hint);

} // namespace mshell

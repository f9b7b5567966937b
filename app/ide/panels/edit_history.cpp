#include "app/ide/panels/edit_history.h"

#include <QWidget>

namespace mshell {

EditHistory::EditHistory(Database& database, QWidget* parent)
    : QUndoStack(parent), database_(database), parent_(parent) {
    setUndoLimit(200);
}

bool EditHistory::transact(const Store& store, const QString& text, std::size_t count,
                           const std::function<Outcome(std::size_t)>& step) {
    touchedStore_ = &store;
    touched_.clear();
    bool isWhole = true;
    try {
        LongTask task(parent_, text, LongTask::Cancelling::Impossible);
        Transaction transaction(database_);
        for (std::size_t index = 0; index < count; ++index) {
            const Outcome outcome = step(index);
            touched_ << outcome.id;
            isWhole = isWhole && outcome.isWhole;
            task.advance(static_cast<double>(index) / static_cast<double>(count));
        }
        transaction.commit();
    } catch (const ScriptError& error) {
        touched_.clear();
        Q_EMIT troubled(tr("Nothing was changed: %1.").arg(QString::fromStdString(error.detail())));
        return false;
    }
    if (!isWhole) {
        Q_EMIT troubled(tr("What a script or an import has changed since that edit was left as it is."));
    }
    return true;
}

} // namespace mshell

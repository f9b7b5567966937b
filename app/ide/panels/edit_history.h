#pragma once

#include "app/ide/panels/long_task.h"
#include "app/ide/panels/record_change.h"

#include <QUndoStack>

namespace mshell {

/// A person's edits of the phone's records, each all or nothing. Scripts write to the same records, so undo and redo
/// touch only what is still as the edit left it. `text` names an edit after "Undo", such as "Delete Contact".
class EditHistory : public QUndoStack {
    Q_OBJECT

public:
    EditHistory(Database& database, QWidget* parent);

    /// Returns the new id, or 0 if the store refused.
    template <class AnyStore>
    RecordId add(AnyStore& store, const RecordOf<AnyStore>& record, const QString& text) {
        return pushChanges<AnyStore>(store, {{0, std::nullopt, record}}, text) ? touched_.front() : 0;
    }

    /// Changes of one record that follow each other with the same `run` above 0 are undone together, as typing is.
    template <class AnyStore>
    bool change(AnyStore& store, RecordId id, const RecordOf<AnyStore>& record, const QString& text, int run = 0) {
        if (!store.contains(id)) {
            return false;
        }
        const auto before = store.get(id);
        return before == record || pushChanges<AnyStore>(store, {{id, before, record}}, text, run);
    }

    template <class AnyStore>
    bool remove(AnyStore& store, const QList<RecordId>& ids, const QString& text) {
        return pushChanges(store, removalsOf<AnyStore>(ids), text);
    }

    /// For records that are there already, as after an import. Undo removes them.
    template <class AnyStore>
    void noteAdded(AnyStore& store, const QList<RecordId>& ids, const QString& text) {
        if (!ids.isEmpty()) {
            auto* command = new RecordCommand<AnyStore>(*this, store, removalsOf<AnyStore>(ids), text, 0);
            command->markDone();
            push(command);
        }
    }

    template <class AnyStore>
    bool pushChanges(AnyStore& store, std::vector<RecordChange<AnyStore>> changes, const QString& text, int run = 0) {
        touched_.clear();
        if (!changes.empty()) {
            push(new RecordCommand<AnyStore>(*this, store, std::move(changes), text, run));
        }
        return !touched_.isEmpty();
    }

    /// The records of the last edit, undo or redo, if they are of this store.
    QList<RecordId> touchedIn(const Store& store) const {
        return &store == touchedStore_ ? touched_ : QList<RecordId>();
    }

Q_SIGNALS:
    /// In words for the user: an edit was refused, or could be undone only in part.
    void troubled(const QString& text);

private:
    template <class AnyStore>
    friend class RecordCommand;

    /// What became of one record of an edit.
    struct Outcome {
        RecordId id = 0;
        bool isWhole = true;
    };

    template <class AnyStore>
    static std::vector<RecordChange<AnyStore>> removalsOf(const QList<RecordId>& ids) {
        std::vector<RecordChange<AnyStore>> changes;
        changes.reserve(ids.size());
        for (const RecordId id : ids) {
            changes.push_back({id, std::nullopt, std::nullopt});
        }
        return changes;
    }

    /// Runs `step` for each index below `count` in one transaction. Returns whether that was saved.
    bool transact(const Store& store, const QString& text, std::size_t count,
                  const std::function<Outcome(std::size_t)>& step);

    Database& database_;
    QWidget* parent_;
    const Store* touchedStore_ = nullptr;
    QList<RecordId> touched_;
};

/// Holds the changes that its next undo or redo will make. One that the store refuses leaves the history.
template <class AnyStore>
class RecordCommand : public QUndoCommand {
public:
    RecordCommand(EditHistory& history, AnyStore& store, std::vector<RecordChange<AnyStore>> changes,
                  const QString& text, int run)
        : QUndoCommand(text), history_(history), store_(store), changes_(std::move(changes)), run_(run) {}

    void markDone() { isDone_ = true; }
    void undo() override { turn(false); }
    void redo() override { turn(true); }
    int id() const override { return run_ > 0 ? run_ : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const RecordCommand*>(other);
        if (next == nullptr || next->isObsolete()) {
            return false;
        }
        RecordChange<AnyStore>& mine = changes_.front();
        const RecordChange<AnyStore>& theirs = next->changes_.front();
        if (mine.id != theirs.id || mine.from != theirs.to) {
            return false;
        }
        mine.from = theirs.from;
        return true;
    }

private:
    void turn(bool toDone) {
        if (isDone_ == toDone || isObsolete()) {
            return;
        }
        isDone_ = toDone;
        setObsolete(!history_.transact(store_, text(), changes_.size(), [this](std::size_t index) {
            const bool isWhole = changes_[index].applyAndReverse(store_);
            return EditHistory::Outcome{changes_[index].id, isWhole};
        }));
    }

    EditHistory& history_;
    AnyStore& store_;
    std::vector<RecordChange<AnyStore>> changes_;
    int run_;
    bool isDone_ = false;
};

} // namespace mshell

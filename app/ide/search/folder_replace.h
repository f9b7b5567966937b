#pragma once

#include "app/ide/search/folder_search.h"

#include <deque>

namespace mshell {

/// Changes several texts in the background, and can change them back. A text that is open changes in its tab, as one
/// undo step; a file is saved in the encoding that it had. One that is no longer as it was searched is left alone.
class FolderReplace : public QObject {
    Q_OBJECT

public:
    struct Change {
        SearchedText where;
        /// Makes the new text from the old one. It may throw UserError.
        std::function<std::string(const std::string&)> apply;
    };

    explicit FolderReplace(const EditorTabs& tabs, QObject* parent = nullptr);

    void start(std::deque<Change> changes);
    /// Takes back what the last `start` did.
    void undo() { start(std::exchange(undoing_, {})); }
    bool isRunning() const { return job_.isRunning(); }

    std::size_t changedCount() const { return undoing_.size(); }
    /// Why texts were left alone.
    const QStringList& failures() const { return failures_; }

Q_SIGNALS:
    void finished();

private:
    bool changeNext();
    void make(const Change& change);

    const EditorTabs& tabs_;
    std::deque<Change> waiting_;
    std::deque<Change> undoing_;
    QStringList failures_;
    SlicedJob job_;
};

} // namespace mshell

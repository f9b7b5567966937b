#pragma once

#include "app/ide/editor/editor.h"
#include "app/ide/project/folder_walk.h"
#include "app/ide/project/sliced_job.h"
#include "app/ide/search/pattern.h"

#include <QPointer>

namespace mshell {

class EditorTabs;

/// A text that was searched: a file, or a tab that has none.
struct SearchedText {
    /// The tab that holds it now, or null.
    Editor* editorIn(const EditorTabs& tabs) const;

    QString path;
    QPointer<Editor> untitled;
    /// Of the text as it was searched.
    QByteArray digest;
};

/// Searches the files of a folder in the background. Of a file that is open, it searches the tab's text.
class FolderSearch : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t maxMatches = 5000;

    explicit FolderSearch(const EditorTabs& tabs, QObject* parent = nullptr);

    /// Gives up the search that runs. With no folder it searches the open tabs.
    void start(const Pattern& pattern, const QString& folder);
    void stop() { job_.stop(); }
    bool isRunning() const { return job_.isRunning(); }
    /// It ended at the most matches, and there are more.
    bool wasCutShort() const { return wasCutShort_; }
    /// Why files could not be searched. Binary files are not among them.
    const QStringList& failures() const { return failures_; }

Q_SIGNALS:
    void found(const mshell::SearchedText& where, const std::string& text, const std::vector<mshell::Match>& matches);
    void finished();

private:
    bool searchNext();
    void searchFile(const QFileInfo& file);
    void search(SearchedText where, const std::string& text);

    const EditorTabs& tabs_;
    Pattern pattern_;
    FolderWalk walk_;
    QList<QPointer<Editor>> waitingTabs_;
    /// Links can lead to one file twice.
    QSet<QString> seen_;
    std::size_t count_ = 0;
    bool wasCutShort_ = false;
    QStringList failures_;
    SlicedJob job_;
};

} // namespace mshell

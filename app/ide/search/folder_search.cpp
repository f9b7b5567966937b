#include "app/ide/search/folder_search.h"

#include "app/ide/project/editor_tabs.h"

namespace mshell {

Editor* SearchedText::editorIn(const EditorTabs& tabs) const {
    return path.isEmpty() ? untitled.data() : tabs.editorOf(path);
}

FolderSearch::FolderSearch(const EditorTabs& tabs, QObject* parent)
    : QObject(parent), tabs_(tabs), job_([this] { return searchNext(); }, [this] { Q_EMIT finished(); }) {}

void FolderSearch::start(const Pattern& pattern, const QString& folder) {
    pattern_ = pattern;
    walk_ = FolderWalk(folder);
    waitingTabs_.clear();
    for (Editor* editor : tabs_.editors()) {
        const QString& path = editor->file().path;
        const bool isMissing = path.startsWith(folder + u'/') && !QFileInfo::exists(path);
        if (folder.isEmpty() || path.isEmpty() || isMissing) {
            waitingTabs_ << editor;
        }
    }
    seen_.clear();
    count_ = 0;
    wasCutShort_ = false;
    failures_.clear();
    job_.start();
}

bool FolderSearch::searchNext() {
    if (!waitingTabs_.isEmpty()) {
        if (const QPointer<Editor> editor = waitingTabs_.takeFirst()) {
            search({editor->file().path, editor, {}}, editor->contents());
        }
    } else if (const std::optional<QFileInfo> entry = walk_.next()) {
        searchFile(*entry);
    } else {
        return false;
    }
    return !wasCutShort_;
}

void FolderSearch::searchFile(const QFileInfo& file) {
    if (file.isDir() || seen_.contains(file.canonicalFilePath())) {
        return;
    }
    seen_ << file.canonicalFilePath();
    try {
        const Editor* editor = tabs_.editorOf(file.filePath());
        search({file.filePath(), nullptr, {}},
               editor != nullptr ? editor->contents() : TextFile{file.filePath()}.load());
    } catch (const BinaryFileError&) {
        // Nobody expects to find anything in it.
    } catch (const UserError& error) {
        failures_ << error.what();
    }
}

void FolderSearch::search(SearchedText where, const std::string& text) {
    std::vector<Match> matches;
    try {
        matches = pattern_.find(text, maxMatches - count_ + 1);
    } catch (const UserError& error) {
        failures_
            << tr("%1 in %2").arg(error.what(), where.path.isEmpty() ? where.untitled->displayName() : where.path);
    }
    if (count_ + matches.size() > maxMatches) {
        matches.pop_back();
        wasCutShort_ = true;
    }
    count_ += matches.size();
    if (!matches.empty()) {
        where.digest = digestOf(text);
        Q_EMIT found(where, text, matches);
    }
}

} // namespace mshell

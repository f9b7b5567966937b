#include "app/ide/search/folder_replace.h"

#include "app/ide/project/editor_tabs.h"

namespace mshell {

FolderReplace::FolderReplace(const EditorTabs& tabs, QObject* parent)
    : QObject(parent), tabs_(tabs), job_([this] { return changeNext(); }, [this] { Q_EMIT finished(); }) {}

void FolderReplace::start(std::deque<Change> changes) {
    waiting_ = std::move(changes);
    undoing_.clear();
    failures_.clear();
    job_.start();
}

bool FolderReplace::changeNext() {
    if (waiting_.empty()) {
        return false;
    }
    const Change change = std::move(waiting_.front());
    waiting_.pop_front();
    try {
        make(change);
    } catch (const EncodingError& error) {
        failures_
            << tr("cannot save %1: on line %2, %3").arg(change.where.path, QString::number(error.line()), error.what());
    } catch (const UserError& error) {
        failures_ << error.what();
    }
    return true;
}

void FolderReplace::make(const Change& change) {
    SearchedText where = change.where;
    Editor* editor = where.editorIn(tabs_);
    if (editor == nullptr && where.path.isEmpty()) {
        throw UserError(tr("a tab has been closed in the meantime"));
    }
    TextFile file{where.path};
    std::string before = editor != nullptr ? editor->contents() : file.load();
    if (digestOf(before) != where.digest) {
        throw UserError(
            tr("%1 has changed in the meantime").arg(editor != nullptr ? editor->displayName() : file.path));
    }
    const std::string after = change.apply(before);
    if (editor != nullptr) {
        editor->replaceText(after);
    } else {
        file.save(after);
    }
    where.digest = digestOf(after);
    undoing_.push_back({where, [before = std::move(before)](const std::string&) { return before; }});
}

} // namespace mshell

#pragma once

#include "app/ide/editor/language.h"

#include <QTimer>

#include <map>

namespace mshell {

class Editor;
class EditorTabs;

/// Keeps what is known of the open files. A keystroke only marks that as stale. The work is done in pauses, one file in
/// a turn of the event loop, and the longer it takes, the longer the pause that it waits for.
class Analyst : public QObject {
    Q_OBJECT

public:
    Analyst(EditorTabs& tabs, ScriptLoader& loader);

    void watch(Editor& editor);
    /// For when files may have changed on the disk.
    void reconsiderAll();
    bool isSettled() const { return !timer_.isActive(); }

    /// Of the text as it is now, which is read if need be. Null for plain text. Good until the event loop runs.
    const Insight* insightInto(const Editor& editor);
    /// The milliseconds without a key after which `insightInto` will hardly hold up the next.
    int insightPause() const;
    /// From the last check of each open file, in the order of the tabs, and each only once.
    std::vector<Diagnostic> problems() const;
    /// From its last check.
    LanguageVersion versionNeededBy(const Editor& editor) const;

Q_SIGNALS:
    /// The problems may lie in the modules that it uses, too.
    void checked(mshell::Editor& editor, const std::vector<mshell::Diagnostic>& problems);
    /// Nothing is stale any more.
    void settled();

private:
    struct Checked {
        bool isStale = true;
        std::vector<Diagnostic> problems;
        LanguageVersion neededVersion;
        /// The open files that it uses.
        QList<const Editor*> used;
    };

    void noteEdit(const Editor& editor);
    void checkNext();
    Surroundings surroundings(QList<const Editor*>* used);

    EditorTabs& tabs_;
    ScriptLoader& loader_;
    std::map<const Editor*, Checked> files_;
    QTimer timer_;
    qint64 checkMilliseconds_ = 0;

    const Editor* insightEditor_ = nullptr;
    std::unique_ptr<Insight> insight_;
    qint64 insightMilliseconds_ = 0;
};

/// A copy of the editor's text as it is now.
std::shared_ptr<const Source> sourceOf(const Editor& editor);
bool isSameProblem(const Diagnostic& one, const Diagnostic& other);

} // namespace mshell

#pragma once

#include "interpreter/vm/assistance.h"

#include <QObject>
#include <QPointer>

namespace mshell {

class Analyst;
class Editor;
class EditorTabs;

/// Goes to definitions, also by Ctrl+click, and remembers the way back.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(EditorTabs& tabs, Analyst& analyst) : tabs_(tabs), analyst_(analyst) {}

    void attach(Editor& editor);
    std::optional<Mention> mentionAt(const Editor& editor, std::uint32_t offset);

    /// Of the name at the current editor's cursor.
    void goToDefinition();
    /// Returns the editor that shows it, or null if there is none.
    Editor* goTo(const Location& location);
    void goBack() { travel(back_, forward_); }
    void goForward() { travel(forward_, back_); }
    bool canGoBack() const { return !back_.empty(); }
    bool canGoForward() const { return !forward_.empty(); }

Q_SIGNALS:
    void historyChanged();
    /// It is part of the library, and has no source to go to.
    void referenceWanted(const mshell::CodeSymbol& symbol);
    void notice(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Place {
        QPointer<Editor> editor;
        /// For when the editor has been closed.
        QString path;
        Position position;
    };

    Place here() const;
    void travel(std::vector<Place>& from, std::vector<Place>& to);
    void showLink(Editor& editor, std::optional<QPoint> pointer);

    EditorTabs& tabs_;
    Analyst& analyst_;
    std::vector<Place> back_;
    std::vector<Place> forward_;
    bool showsLink_ = false;
};

} // namespace mshell

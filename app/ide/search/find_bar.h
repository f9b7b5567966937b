#pragma once

#include "app/ide/editor/editor.h"
#include "app/ide/search/pattern.h"

#include <QPointer>
#include <QTimer>

class QLineEdit;
class QToolButton;

namespace mshell {

class EditorTabs;
class OutcomeLabel;
class QueryEdit;

/// Finds and replaces in the current editor. While it shows, the matches are marked and counted.
class FindBar : public QWidget {
    Q_OBJECT

public:
    /// More than these are neither counted nor replaced.
    static constexpr std::size_t maxMatches = 100'000;

    explicit FindBar(EditorTabs& tabs, QWidget* parent = nullptr);

    void beginFind() { begin(false); }
    void beginReplace() { begin(true); }
    void findNext() { step(true); }
    void findPrevious() { step(false); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void layOut();
    QToolButton* makeButton(const QString& icon, const QString& meaning, void (FindBar::*act)());
    void begin(bool withReplacement);
    void end();
    void attach(Editor* editor);

    /// Returns whether the query is good.
    bool search();
    void searchAsTyped();
    void step(bool forward);
    void select(std::size_t index);
    /// The index of the first match that begins here or later.
    std::size_t firstFrom(long offset) const;
    std::optional<std::size_t> selectedMatch() const;
    void replaceOne();
    void replaceAll();
    void showCount();
    void mark();

    EditorTabs& tabs_;
    QueryEdit* query_;
    OutcomeLabel* outcome_;
    QLineEdit* replacement_;
    QWidget* replaceButtons_;

    /// Null while the bar is hidden.
    QPointer<Editor> editor_;
    Pattern pattern_;
    std::vector<Match> matches_;
    /// The one whose number the count tells.
    std::optional<std::size_t> shownMatch_;
    /// Where the search as you type starts.
    long origin_ = 0;
    /// It runs while the matches are those of an older text.
    QTimer staleTimer_;
};

} // namespace mshell

#pragma once

#include "interpreter/vm/assistance.h"

#include <QPointer>
#include <QTimer>

class QKeyEvent;

namespace mshell {

class Analyst;
class CallTipPopup;
class CompletionPopup;
class Editor;

/// Offers completions and call tips in the editor that is typed in. The candidates are fetched once for a word, in a
/// pause, and each further key only narrows them.
class Completer : public QObject {
    Q_OBJECT

public:
    Completer(Analyst& analyst, QWidget& window);

    void attach(Editor& editor);
    /// Both at the user's request, and at once.
    void complete(Editor& editor);
    void showCallTip(Editor& editor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void noteTyped(Editor& editor, int character);
    void noteMove();
    void catchUp();
    void fetchCompletions(bool isRequested);
    void narrow();
    /// With `isForStatement` it only comes for the first argument of a statement, which no bracket announces.
    void updateCallTip(bool isForStatement = false);
    bool handleKey(const QKeyEvent& key);
    void accept();
    void dismiss();
    std::string_view typedWord() const;
    bool isTypedOut(const CodeSymbol& symbol) const;

    Analyst& analyst_;
    CompletionPopup* list_;
    CallTipPopup* tip_;
    QPointer<Editor> editor_;
    QTimer pause_;
    bool wantsList_ = false;
    bool wantsTip_ = false;
    bool hasTypedBlank_ = false;
    Completions completions_;
    bool isRequested_ = false;
    /// What the list was last narrowed to.
    std::string word_;
};

} // namespace mshell

#pragma once

#include "interpreter/vm/assistance.h"

#include <QLabel>

class QListWidget;

namespace mshell {

class Editor;

/// A small window beside some text of an editor, which never takes the keyboard.
class EditorPopup : public QFrame {
public:
    enum class Side { Above, Below };

    explicit EditorPopup(QWidget* parent);

protected:
    /// Shows it on that side of the line or, if the screen ends there, on the other.
    void showAt(const Editor& editor, std::uint32_t offset, Side side, int shift);
    QLabel* addLabel();
    void paintEvent(QPaintEvent* event) override;
};

/// The function that is being called, with the current argument marked.
class CallTipPopup : public EditorPopup {
public:
    explicit CallTipPopup(QWidget* parent);

    void present(const Editor& editor, const CallTip& tip);

private:
    QLabel* label_;
};

/// The completions to choose from, with the help of the current one.
class CompletionPopup : public EditorPopup {
    Q_OBJECT

public:
    explicit CompletionPopup(QWidget* parent);

    /// There is at least one, and the first becomes the current.
    void present(const Editor& editor, std::uint32_t offset, std::vector<CodeSymbol> symbols);
    /// Goes round at the ends if it moves by one row.
    void step(int rows);
    const CodeSymbol& current() const;

Q_SIGNALS:
    void clicked();

private:
    void showHelp();

    QListWidget* list_;
    QLabel* help_;
    std::vector<CodeSymbol> symbols_;
};

} // namespace mshell

#pragma once

#include "app/ide/editor/language.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace mshell {

class Editor;

/// Asks how to number an editor's lines, or the selected ones, and does it as one undo step. It says beforehand why
/// that cannot be done, or what would be left behind.
class RenumberDialog : public QDialog {
    Q_OBJECT

public:
    RenumberDialog(Editor& editor, const LineNumbering& numbering);

    void accept() override;

private:
    QSpinBox* addNumber(const QString& name, int least);
    Language::Formatted outcome() const;
    void showOutcome();

    Editor& editor_;
    const LineNumbering& numbering_;
    QSpinBox* first_;
    QSpinBox* step_;
    QCheckBox* isSelectionOnly_;
    QLabel* note_;
    QPushButton* confirm_ = nullptr;
};

} // namespace mshell

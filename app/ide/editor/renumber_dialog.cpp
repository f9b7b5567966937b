#include "app/ide/editor/renumber_dialog.h"

#include "app/ide/editor/analyst.h"
#include "app/ide/editor/editor.h"
#include "app/ide/editor/line_numbers.h"
#include "app/ide/editor/problems_dock.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace mshell {
namespace {

Span selectionIn(const Editor& editor) {
    return {static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETSELECTIONSTART)),
            static_cast<std::uint32_t>(editor.SendScintilla(Editor::SCI_GETSELECTIONEND))};
}

bool isRefusal(const std::vector<Diagnostic>& problems) {
    return !problems.empty() && problems.front().severity == Severity::Error;
}

} // namespace

RenumberDialog::RenumberDialog(Editor& editor, const LineNumbering& numbering)
    : QDialog(&editor), editor_(editor), numbering_(numbering), first_(addNumber("first", 0)),
      step_(addNumber("step", 1)), isSelectionOnly_(new QCheckBox(tr("&Only the selected lines"), this)),
      note_(new QLabel(this)) {
    setObjectName("renumber");
    setWindowTitle(tr("Renumber"));
    setAttribute(Qt::WA_DeleteOnClose);
    note_->setObjectName("note");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setAlignment(Qt::AlignTop);
    note_->setMinimumSize(fontMetrics().averageCharWidth() * 46, fontMetrics().lineSpacing() * 4);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    confirm_ = buttons->button(QDialogButtonBox::Ok);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&First number:"), first_);
    form->addRow(tr("&Step:"), step_);
    form->addRow(isSelectionOnly_);
    form->addRow(note_);
    form->addRow(buttons);

    const int firstLine = editor.lineAt(selectionIn(editor).begin);
    isSelectionOnly_->setEnabled(editor.hasSelectedText());
    if (editor.lineAt(selectionIn(editor).end) > firstLine) {
        isSelectionOnly_->setChecked(true);
        first_->setValue(numberOfLine(editor, firstLine).value_or(first_->value()));
    }
    first_->selectAll();
    showOutcome();
    connect(first_, &QSpinBox::valueChanged, this, &RenumberDialog::showOutcome);
    connect(step_, &QSpinBox::valueChanged, this, &RenumberDialog::showOutcome);
    connect(isSelectionOnly_, &QCheckBox::toggled, this, &RenumberDialog::showOutcome);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QSpinBox* RenumberDialog::addNumber(const QString& name, int least) {
    constexpr int usual = 10;
    auto* box = new QSpinBox(this);
    box->setObjectName(name);
    box->setRange(least, numbering_.highest());
    box->setValue(usual);
    return box;
}

Language::Formatted RenumberDialog::outcome() const {
    const Span lines = isSelectionOnly_->isChecked() ? selectionIn(editor_) : Renumbering().lines;
    return numbering_.renumber(sourceOf(editor_), {first_->value(), step_->value(), lines});
}

void RenumberDialog::showOutcome() {
    const std::vector<Diagnostic> problems = outcome().errors;
    const bool isRefused = isRefusal(problems);
    confirm_->setEnabled(!isRefused);
    confirm_->setText(problems.empty() || isRefused ? tr("Renumber") : tr("Renumber Anyway"));
    if (problems.empty()) {
        note_->setText(tr("The statements that name a line change with it."));
        return;
    }
    const int row = problems.front().location.position().line - 1;
    const QString line = editor_.text(row).trimmed();
    constexpr int longestQuote = 32;
    const QString quote = line.size() > longestQuote ? line.left(longestQuote) + u'…' : line;
    const QString text = isRefused ? tr("Cannot renumber, because of “%1”: %2.")
                                   : tr("%n place(s) must be checked by hand afterwards. The first is “%1”: %2.",
                                        nullptr, static_cast<int>(problems.size()));
    note_->setText(text.arg(quote, ProblemsDock::textOf(problems.front())));
}

void RenumberDialog::accept() {
    if (const Language::Formatted result = outcome(); !isRefusal(result.errors)) {
        editor_.replaceText(result.text);
        QDialog::accept();
    }
}

} // namespace mshell

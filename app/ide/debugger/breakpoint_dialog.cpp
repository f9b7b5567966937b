#include "app/ide/debugger/breakpoint_dialog.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mshell {

BreakpointDialog::BreakpointDialog(Breakpoints& breakpoints, const QString& path, int line, QWidget* parent)
    : QDialog(parent) {
    const Breakpoint existing = breakpoints.at(path, line).value_or(Breakpoint{.spec = {line}});
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Breakpoint at %1:%2").arg(QFileInfo(path).fileName(), QString::number(line)));
    setMinimumWidth(460);
    auto* form = new QFormLayout(this);
    const auto addField = [&](const QString& label, const QString& text, const QString& hint) {
        auto* field = new QLineEdit(text, this);
        field->setAccessibleName(QString(label).remove(u'&'));
        field->setPlaceholderText(hint);
        form->addRow(label, field);
        return field;
    };
    QLineEdit* condition = addField(tr("&Condition"), existing.spec.condition, tr("Only if this is true, as in n>10"));
    QLineEdit* hits = addField(tr("&Hit count"), existing.spec.hitRule, tr("Only at these hits"));
    auto* hitsHelp = new QLabel(tr("3 is the third hit, >=3 each from then on, and %3 every third."), this);
    hitsHelp->setTextFormat(Qt::PlainText);
    hitsHelp->setForegroundRole(QPalette::PlaceholderText);
    form->addRow(QString(), hitsHelp);
    QLineEdit* message =
        addField(tr("&Log message"), existing.spec.logMessage, tr("In place of pausing, as in n is {n}"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    form->addRow(buttons);

    connect(hits, &QLineEdit::textChanged, this, [buttons](const QString& text) {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(HitRule::parse(text).has_value());
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(this, &QDialog::accepted, &breakpoints, [=, &breakpoints] {
        const BreakpointSpec spec{line, condition->text().trimmed(), hits->text().trimmed(), message->text()};
        if (breakpoints.find(existing.id) != nullptr) {
            breakpoints.change(existing.id, spec);
        } else {
            breakpoints.add(path, spec);
        }
    });
}

} // namespace mshell

#include "app/ide/project/name_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mshell {

std::optional<QString> NameDialog::ask(QWidget* parent, const QString& title, const QDir& folder,
                                       const QString& proposal) {
    NameDialog dialog(parent, folder, proposal);
    dialog.setWindowTitle(title);
    return dialog.exec() == Accepted ? std::optional(folder.path() + u'/' + dialog.name()) : std::nullopt;
}

NameDialog::NameDialog(QWidget* parent, const QDir& folder, const QString& proposal)
    : QDialog(parent), folder_(folder), name_(new QLineEdit(proposal, this)) {
    auto* hint = new QLabel(tr("In the folder %1").arg(folder.dirName()), this);
    hint->setObjectName("hint");
    hint->setTextFormat(Qt::PlainText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name:"), name_);
    form->addRow(QString(), hint);
    form->addRow(buttons);
    name_->setMinimumWidth(320);
    name_->setSelection(0, QFileInfo(proposal).completeBaseName().size());

    QPushButton* ok = buttons->button(QDialogButtonBox::Ok);
    ok->setEnabled(!name().isEmpty() && objection().isEmpty());
    connect(name_, &QLineEdit::textChanged, this, [this, hint, ok, place = hint->text()] {
        const QString why = objection();
        hint->setText(why.isEmpty() ? place : why);
        ok->setEnabled(!name().isEmpty() && why.isEmpty());
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QString NameDialog::name() const {
    return name_->text().trimmed();
}

QString NameDialog::objection() const {
    if (name().contains(u'/')) {
        return tr("A name cannot have a / in it.");
    }
    if (name().startsWith(u'.')) {
        return tr("A dot at the start would hide it.");
    }
    const QFileInfo file(folder_.path() + u'/' + name());
    return !name().isEmpty() && (file.exists() || file.isSymLink()) ? tr("%1 is there already.").arg(name())
                                                                    : QString();
}

} // namespace mshell

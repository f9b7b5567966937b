#include "app/ide/search/query_edit.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QShortcut>
#include <QToolButton>

namespace mshell {

QueryEdit::QueryEdit(QWidget* panel) : QWidget(panel), text_(new QLineEdit(this)) {
    text_->setObjectName("query");
    text_->setPlaceholderText(tr("Find"));
    text_->setAccessibleName(tr("Find"));
    setFocusProxy(text_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(text_, 1);
    matchesCase_ = addSwitch("matchCase", tr("Aa"), tr("Match case"), Qt::Key_C);
    wholeWords_ = addSwitch("wholeWords", tr("Word"), tr("Whole words"), Qt::Key_W);
    isRegex_ = addSwitch("regex", ".*", tr("Regular expression"), Qt::Key_X);
    connect(text_, &QLineEdit::textChanged, this, &QueryEdit::changed);
    connect(text_, &QLineEdit::returnPressed, this, &QueryEdit::entered);
}

QToolButton* QueryEdit::addSwitch(const QString& name, const QString& face, const QString& meaning, Qt::Key key) {
    const QKeySequence keys(Qt::ALT | key);
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setText(face);
    button->setAccessibleName(meaning);
    button->setToolTip(tr("%1 (%2)").arg(meaning, keys.toString(QKeySequence::NativeText)));
    button->setCheckable(true);
    button->setAutoRaise(true);
    layout()->addWidget(button);
    auto* shortcut = new QShortcut(keys, parentWidget());
    shortcut->setContext(Qt::WidgetWithChildrenShortcut);
    connect(shortcut, &QShortcut::activated, button, &QToolButton::toggle);
    connect(button, &QToolButton::toggled, this, &QueryEdit::changed);
    return button;
}

Query QueryEdit::query() const {
    return {text_->text(), matchesCase_->isChecked(), wholeWords_->isChecked(), isRegex_->isChecked()};
}

void QueryEdit::begin(const QString& selection) {
    if (!selection.isEmpty() && !selection.contains(u'\n') && !selection.contains(u'\r')) {
        text_->setText(isRegex_->isChecked() ? QRegularExpression::escape(selection) : selection);
    }
    text_->selectAll();
    text_->setFocus();
}

QLineEdit* makeReplacementEdit(QWidget* parent) {
    auto* edit = new QLineEdit(parent);
    edit->setObjectName("replacement");
    edit->setPlaceholderText(QueryEdit::tr("Replace with"));
    edit->setAccessibleName(edit->placeholderText());
    edit->setToolTip(QueryEdit::tr("With a regular expression, \\1 or $1 is its first group, and \\n a new line."));
    return edit;
}

} // namespace mshell

#include "app/ide/look/empty_hint.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QLabel>

namespace mshell {

void showHintWhileEmpty(QAbstractItemView& view, const QString& hint) {
    auto* label = new QLabel(hint);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view.viewport()))->addWidget(label);
    const QAbstractItemModel* model = view.model();
    const auto follow = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, follow);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, follow);
    QObject::connect(model, &QAbstractItemModel::modelReset, label, follow);
    follow();
}

} // namespace mshell

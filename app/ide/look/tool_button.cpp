#include "app/ide/look/tool_button.h"

#include "app/ide/look/icons.h"

#include <QAction>

namespace mshell {

QToolButton* makeToolButton(const QString& icon, const QString& meaning, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(themedIcon(icon));
    button->setToolTip(meaning);
    button->setAccessibleName(meaning);
    button->setAutoRaise(true);
    return button;
}

QToolButton* makeToolButton(QAction* action, const QString& objectName) {
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setAutoRaise(true);
    button->setIconSize({16, 16});
    return button;
}

} // namespace mshell

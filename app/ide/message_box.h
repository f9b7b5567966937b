#pragma once

#include <QCoreApplication>
#include <QMessageBox>

namespace mshell {

/// A message box that never reads its text, which may hold a file's name, as markup. Returns the chosen button.
inline int showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                       QMessageBox::StandardButtons buttons = QMessageBox::Ok,
                       QMessageBox::StandardButton preferred = QMessageBox::NoButton) {
    QMessageBox box(icon, QCoreApplication::applicationName(), text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(preferred);
    return box.exec();
}

} // namespace mshell

#pragma once

#include <QDialog>
#include <QDir>

class QLabel;
class QLineEdit;

namespace mshell {

/// Asks for a name that is free in a folder, and says while the user types what is wrong with it.
class NameDialog : public QDialog {
    Q_OBJECT

public:
    /// Returns the path, or nothing if the user cancels.
    static std::optional<QString> ask(QWidget* parent, const QString& title, const QDir& folder,
                                      const QString& proposal);

private:
    NameDialog(QWidget* parent, const QDir& folder, const QString& proposal);
    QString name() const;
    QString objection() const;

    QDir folder_;
    QLineEdit* name_;
};

} // namespace mshell

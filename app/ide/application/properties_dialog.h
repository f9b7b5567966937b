#pragma once

#include "emulator/phone/properties.h"

#include <QDialog>

#include <functional>

class QCheckBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace mshell {

class Phone;

/// Edits the phone's `mShell.prp`. It writes only the keys that the user has changed, so all else in the file stays.
class PropertiesDialog : public QDialog {
    Q_OBJECT

public:
    /// Throws ScriptError if the file cannot be read.
    explicit PropertiesDialog(Phone& phone, QWidget* parent = nullptr);

    void accept() override;

private:
    /// What the user sees, and what the file says for it.
    using Choices = QList<std::pair<QString, QString>>;

    struct Field {
        QString key;
        QWidget* widget;
        /// Empty for a key that is not set.
        std::function<QString()> value;
        QString firstValue;
    };

    QWidget* startGroup();
    QWidget* consoleGroup();
    QWidget* smsGroup();
    QWidget* permissionsGroup();

    void addField(QFormLayout& form, const QString& label, Field field);
    QLineEdit* addText(QFormLayout& form, const QString& label, const QString& key, const QString& hint);
    void addChoice(QFormLayout& form, const QString& label, const QString& key, const Choices& choices, int current);
    void addColor(QFormLayout& form, const QString& label, const QString& key, const QString& usual);
    void addFont(QFormLayout& form);

    Phone& phone_;
    Properties shown_;
    std::vector<Field> fields_;
    QLabel* trouble_;
};

} // namespace mshell

#pragma once

#include "app/export/package.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QListWidget;

namespace mshell {

class Settings;

/// The choices of an export other than its destination: the phone, its properties and the extras. They are remembered
/// for each script.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    /// `model` is the one to start with.
    ExportForm(Settings& settings, QString script, const QString& model, QWidget* parent = nullptr);

    ExportOptions options() const;
    /// Whether the properties are also to grant what the script only may need.
    bool grantsUncertain() const;
    void setOmitted(const QString& name, bool isOmitted);
    void addExtras(const QStringList& paths);
    void remember();

Q_SIGNALS:
    void changed();

private:
    QWidget* makePhoneGroup(const QString& model);
    QWidget* makePropertiesGroup();
    QWidget* makeExtrasGroup();
    QString keyOf(const QString& name) const;
    void restore();

    Settings& settings_;
    QString script_;
    QStringList omitted_;
    QComboBox* model_;
    QComboBox* target_;
    QComboBox* encoding_;
    QCheckBox* properties_;
    QCheckBox* uncertain_;
    QCheckBox* autostart_;
    QListWidget* extras_;
};

} // namespace mshell

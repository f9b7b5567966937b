#pragma once

#include "app/ide/search/pattern.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace mshell {

/// A field for what to look for, with the switches for case, whole words and regular expressions.
class QueryEdit : public QWidget {
    Q_OBJECT

public:
    /// The switches' keys work in all of `panel`.
    explicit QueryEdit(QWidget* panel);

    Query query() const;
    /// Takes the keyboard. A selection of one line becomes what is looked for; otherwise that stays as it was.
    void begin(const QString& selection);

Q_SIGNALS:
    void changed();
    void entered();

private:
    QToolButton* addSwitch(const QString& name, const QString& face, const QString& meaning, Qt::Key key);

    QLineEdit* text_;
    QToolButton* matchesCase_ = nullptr;
    QToolButton* wholeWords_ = nullptr;
    QToolButton* isRegex_ = nullptr;
};

/// The field that goes with it, for the replacement.
QLineEdit* makeReplacementEdit(QWidget* parent);

} // namespace mshell

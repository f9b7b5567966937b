#pragma once

#include "app/ide/editor/language.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace mshell {

/// The reference of a language's library: a page for each module or topic, and a search through all of them.
class ReferenceWindow : public QDialog {
    Q_OBJECT

public:
    ReferenceWindow(const Language& language, QWidget* parent);

    /// Turns to a module of the library, or to one of its members.
    void turnTo(const CodeSymbol& symbol);
    /// Lists the entries that have all the words.
    void search(const QString& words);

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();
    QString titleOf(const Language::LibraryPage& page) const;
    QString entryOf(const CodeSymbol& member) const;

    std::vector<Language::LibraryPage> pages_;
    QLineEdit* search_;
    QListWidget* modules_;
    QTextBrowser* text_;
    /// The full name of the entry that stands out.
    QString marked_;
};

} // namespace mshell

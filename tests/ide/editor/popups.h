#pragma once

#include "tests/ide/ide.h"

#include <QCoreApplication>
#include <QHelpEvent>
#include <QLabel>
#include <QListWidget>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QTreeWidget>

// What the editor's helpers show.
namespace mshell::testing {

inline QPoint pointOf(const Editor& editor, const char* word) {
    const auto offset = static_cast<std::uint32_t>(editor.view().rfind(word));
    return editor.rectOf({offset, offset + 1}).center();
}

inline QString hoverOver(const Ide& ide, const char* word) {
    QHelpEvent event(QEvent::ToolTip, pointOf(ide.editor(), word), {});
    QCoreApplication::sendEvent(ide.editor().viewport(), &event);
    return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
}

inline QTreeWidget& treeIn(const Ide& ide, const char* dock) {
    return *ide.find(dock).findChild<QTreeWidget*>();
}

/// The names in the popup. None if it is hidden.
inline QStringList suggestions(const Ide& ide) {
    const auto* list = ide.find("completions").findChild<QListWidget*>();
    QStringList names;
    for (int row = 0; list->isVisible() && row < list->count(); ++row) {
        names << list->item(row)->text().section(u'(', 0, 0);
    }
    return names;
}

inline QString callTip(const Ide& ide) {
    const auto* label = ide.find("callTip").findChild<QLabel*>();
    return label->isVisible() ? label->text() : QString();
}

} // namespace mshell::testing

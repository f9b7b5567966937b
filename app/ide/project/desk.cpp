#include "app/ide/project/desk.h"

#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mshell {
namespace {

constexpr int storeDelayMs = 500;
constexpr auto deskFolderKey = "project/folder";
constexpr auto deskFilesKey = "project/files";
constexpr auto deskCurrentKey = "project/current";

} // namespace

Desk::Desk(Settings& settings, EditorTabs& tabs, Project& project)
    : settings_(settings), tabs_(tabs), project_(project) {
    timer_.setSingleShot(true);
    timer_.setInterval(storeDelayMs);
    connect(&timer_, &QTimer::timeout, this, &Desk::store);
}

bool Desk::isStored() const {
    return settings_.value(deskFolderKey).isValid();
}

QString Desk::storedFolder() const {
    return settings_.value(deskFolderKey).toString();
}

void Desk::restore() {
    if (QFileInfo(storedFolder()).isDir()) {
        project_.setFolder(storedFolder());
    }
    const QJsonArray entries = QJsonDocument::fromJson(settings_.value(deskFilesKey).toString().toUtf8()).array();
    for (const auto& stored : entries) {
        const QJsonObject entry = stored.toObject();
        try {
            Editor& editor = tabs_.load(entry["path"].toString());
            editor.goTo({std::max(entry["line"].toInt(), 1), std::max(entry["column"].toInt(), 1)});
            editor.setFirstVisibleLine(entry["top"].toInt());
        } catch (const UserError&) {
            // A message for each would stand between the user and the window.
        }
    }
    if (Editor* current = tabs_.editorOf(settings_.value(deskCurrentKey).toString())) {
        tabs_.setCurrentWidget(current);
    }
}

void Desk::follow() {
    connect(&tabs_, &EditorTabs::stateChanged, this, &Desk::storeSoon);
    connect(&project_, &Project::folderChanged, this, &Desk::storeSoon);
    storeSoon();
}

void Desk::storeSoon() {
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Desk::store() {
    timer_.stop();
    QJsonArray entries;
    for (const Editor* editor : tabs_.editors()) {
        const Position cursor = editor->positionOf(editor->cursorOffset());
        if (!editor->file().path.isEmpty()) {
            entries << QJsonObject{{"path", editor->file().path},
                                   {"line", cursor.line},
                                   {"column", cursor.column},
                                   {"top", editor->firstVisibleLine()}};
        }
    }
    settings_.setValue(deskFolderKey, project_.folder());
    settings_.setValue(deskFilesKey, QString::fromUtf8(QJsonDocument(entries).toJson(QJsonDocument::Compact)));
    settings_.setValue(deskCurrentKey, tabs_.current().file().path);
}

} // namespace mshell

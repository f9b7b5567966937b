#pragma once

#include "app/ide/settings.h"

#include <QTimer>

namespace mshell {

class EditorTabs;
class Project;

/// Remembers what is open from one start to the next: the project, the files with their cursors, and the current tab.
class Desk : public QObject {
    Q_OBJECT

public:
    Desk(Settings& settings, EditorTabs& tabs, Project& project);

    /// False at the very first start.
    bool isStored() const;
    QString storedFolder() const;
    /// Passes over what is gone or cannot be read.
    void restore();
    /// From now on it is stored after each change, so that it survives a crash too.
    void follow();
    void store();

private:
    void storeSoon();

    Settings& settings_;
    EditorTabs& tabs_;
    Project& project_;
    QTimer timer_;
};

} // namespace mshell

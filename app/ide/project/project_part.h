#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds the File menu, and all else that deals with files and folders, to the window.
class ProjectPart : public QObject {
    Q_OBJECT

public:
    explicit ProjectPart(const Workbench& bench);

    /// Opens a file, or a folder as the project.
    void open(const QString& path);
    /// Opens an editable copy of one of the examples.
    void openExample(const QString& fileName);
    /// Opens these or, with none, what was open last time. At the first start that is an example.
    void begin(const QStringList& paths);
    /// Lets the user save or give up each change.
    bool mayEnd();

private:
    Workbench bench_;
};

} // namespace mshell

#pragma once

#include <QDir>
#include <QLockFile>
#include <QTimer>

#include <memory>

namespace mshell {

class Editor;
class EditorTabs;

/// Keeps a copy of each unsaved text, so that it survives a crash or a kill. Each running IDE holds a locked folder of
/// its own, and a folder whose lock can be taken was left behind. A copy is a line of JSON and then the text as UTF-8.
class Recovery : public QObject {
    Q_OBJECT

public:
    static constexpr int formatVersion = 1;

    Recovery(EditorTabs& tabs, const QString& folder);
    ~Recovery() override;

    /// Opens what was left behind, as unsaved changes. A copy that cannot be understood stays where it is.
    void restore();
    /// The user has saved or given up everything.
    void clear();

Q_SIGNALS:
    void notice(const QString& text);

private:
    void follow(Editor& editor);
    void forget(const Editor* editor);
    bool writeCopies();
    void writeCopy(Editor& editor);
    void restoreFolder(const QString& path, QStringList& restored, QStringList& refused);
    Editor* restoreCopy(const QString& path);

    EditorTabs& tabs_;
    QDir root_;
    QString folder_;
    std::unique_ptr<QLockFile> lock_;
    QHash<const Editor*, QString> copies_;
    QSet<const Editor*> changed_;
    int lastNumber_ = 0;
    QTimer timer_;
};

} // namespace mshell

#pragma once

#include <QObject>

namespace mshell {

/// The folder that the user works in.
class Project : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Absolute, or empty if none is open.
    const QString& folder() const { return folder_; }
    void setFolder(const QString& folder);

Q_SIGNALS:
    void folderChanged();

private:
    QString folder_;
};

} // namespace mshell

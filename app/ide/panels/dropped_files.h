#pragma once

#include <QDropEvent>
#include <QMimeData>
#include <QTimer>
#include <QUrl>

#include <functional>

namespace mshell {

inline QStringList filesCarriedBy(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

/// Accepts it as a copy if it carries files of the computer.
inline void acceptFileDrag(QDropEvent& event) {
    if (!filesCarriedBy(event).isEmpty()) {
        event.setDropAction(Qt::CopyAction);
        event.accept();
    }
}

/// Calls `take` later, so that the program from which the files came need not wait for it.
inline void takeFileDrop(QDropEvent& event, QObject* context, const std::function<void(const QStringList&)>& take) {
    acceptFileDrag(event);
    QTimer::singleShot(1, context, [take, paths = filesCarriedBy(event)] { take(paths); });
}

} // namespace mshell

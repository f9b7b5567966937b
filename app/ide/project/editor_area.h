#pragma once

#include <QWidget>

namespace mshell {

class EditorTabs;

/// The middle of the window: the tabs, with bars below them. It takes the files and folders that are dropped on it.
class EditorArea : public QWidget {
    Q_OBJECT

public:
    explicit EditorArea(EditorTabs& tabs, QWidget* parent = nullptr);

    /// Below those that are there. It is hidden until it shows itself.
    void addBar(QWidget* bar);

Q_SIGNALS:
    void dropped(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace mshell

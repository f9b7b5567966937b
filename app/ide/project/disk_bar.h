#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace mshell {

class EditorTabs;

/// Shows while the current editor's file has been changed or deleted by another program, and asks what is to happen.
class DiskBar : public QWidget {
    Q_OBJECT

public:
    explicit DiskBar(EditorTabs& tabs, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showState();

    EditorTabs& tabs_;
    QLabel* message_;
    QPushButton* reload_;
    QPushButton* save_;
    QPushButton* close_;
};

} // namespace mshell

#pragma once

#include "app/export/delivery.h"

#include <QWidget>

class QListWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// Shows what an export would do: the files with their fate, and below them the problems and permissions.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ExportPreview(QWidget* parent = nullptr);

    void showPackage(const Package& package);
    /// Adds what a comparison of that package with the destination has found.
    void showEffects(const std::vector<DeliveryItem>& items);

Q_SIGNALS:
    void omissionChanged(const QString& name, bool isOmitted);
    void locationChosen(const mshell::Location& location);

private:
    void showFiles(const Package& package);
    void showNotes(const Package& package);
    void addNote(const QString& icon, const QString& text, const Location& location = {});

    QTreeWidget* files_;
    QListWidget* notes_;
    /// By their path at the destination.
    QHash<QString, QTreeWidgetItem*> rows_;
    /// One for each note.
    std::vector<Location> locations_;
};

} // namespace mshell

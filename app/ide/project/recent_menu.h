#pragma once

#include "app/ide/settings.h"

#include <QMenu>

namespace mshell {

/// The files and the folders that were opened last, without those that are gone.
class RecentMenu : public QMenu {
    Q_OBJECT

public:
    explicit RecentMenu(Settings& settings, QWidget* parent = nullptr);

    void remember(const QString& path);

Q_SIGNALS:
    void chosen(const QString& path);

private:
    void fill();

    Settings& settings_;
};

} // namespace mshell

#pragma once

#include "app/ide/settings.h"

#include <QTimer>

namespace mshell {

class Phone;

/// Keeps the position, the reception and the loaded route of the IDE's phone across restarts. They are no part of the
/// phone's folder, so that a run from the command line always starts alike.
class PlaceMemory : public QObject {
    Q_OBJECT

public:
    /// It must not outlive either.
    PlaceMemory(Phone& phone, Settings& settings);
    ~PlaceMemory() override;

    /// Puts the phone back, with its route paused, unless it has been put somewhere already.
    void recall();

Q_SIGNALS:
    void troubled(const QString& text);

private:
    QString routePath() const { return settings_.dataFolder().filePath("route.gpx"); }
    void recallRoute();
    void recallPlace();
    void saveSoon();
    void save();

    Phone& phone_;
    Settings& settings_;
    QTimer delay_;
    bool isActive_ = false;
    bool isRouteSaved_ = true;
};

} // namespace mshell

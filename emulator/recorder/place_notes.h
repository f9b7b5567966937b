#pragma once

#include "emulator/recorder/transcript.h"

namespace mshell {

/// Notes where the phone is and how it moves. Only the GPS receiver shows a script that, so the notes start when one
/// first connects to it, which is a second before its first report.
class PlaceNotes : public QObject {
public:
    PlaceNotes(Phone& phone, Notes& notes);

private:
    void notePlace();
    void notePosition();
    void noteRoute();
    void note(const Event& event);
    void addStep(const QString& code);

    const Network& network_;
    Notes& notes_;
    bool hasBegun_ = false;
    /// Whether the test's phone has the route that is loaded.
    bool isRouteNoted_ = false;
    QString lastStep_;
};

} // namespace mshell

#pragma once

#include <QSocketNotifier>

#include <optional>

namespace mshell {

/// During its life Ctrl-C and the like arrive through the event loop, so that a run can close its files and remove its
/// temporary phone. When it is destroyed, a signal that came ends the program in the usual way. So does a second
/// signal, or a wait of two seconds for an event loop that is held up. There is at most one.
class StopSignals : public QObject {
    Q_OBJECT

public:
    StopSignals();
    ~StopSignals() override;

    /// Ends the program if that time-out is long past, which takes one very long call or a reader that does not read.
    static void enforceTimeout(std::optional<double> seconds);

Q_SIGNALS:
    void came();

private:
    QSocketNotifier notifier_{QSocketNotifier::Read};
};

} // namespace mshell

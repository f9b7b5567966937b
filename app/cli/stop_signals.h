#pragma once

#include <QSocketNotifier>

#include <csignal>

namespace mshell {

/// During its life Ctrl-C and the like arrive through the event loop, so that a run can close its files and remove its
/// temporary phone. When it is destroyed, a signal that came ends the program in the usual way.
class StopSignals : public QObject {
    Q_OBJECT

public:
    StopSignals();
    ~StopSignals() override;

    bool hasCome() const { return !notifier_.isEnabled(); }

Q_SIGNALS:
    void came();

private:
    sigset_t signals_{};
    QSocketNotifier notifier_{QSocketNotifier::Read};
};

} // namespace mshell

#pragma once

#include "emulator/debug/debugger.h"

#include <QTimer>

namespace mshell {

/// The frame of the paused phone that the user looks at, which all views of the debugger share.
class Inspection : public QObject {
    Q_OBJECT

public:
    explicit Inspection(Debugger& debugger);

    Debugger& debugger() const { return debugger_; }
    /// Nothing while the phone runs.
    const std::optional<FrameId>& frame() const { return frame_; }
    void choose(FrameId frame);
    /// Says that the user may have changed variables.
    void noteEdit() { Q_EMIT valuesChanged(); }

Q_SIGNALS:
    /// When the phone goes on, this comes a moment late, so that a quick step makes nothing flicker.
    void frameChanged();
    /// Also follows each `frameChanged`.
    void valuesChanged();

private:
    void announce();

    Debugger& debugger_;
    std::optional<FrameId> frame_;
    QTimer fading_;
};

} // namespace mshell

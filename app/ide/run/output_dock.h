#pragma once

#include <QDockWidget>

namespace mshell {

class LogView;
class Phone;
class RunController;
class Script;

/// Mirrors the consoles of all scripts since the last Run, with how each began and ended.
class OutputDock : public QDockWidget {
    Q_OBJECT

public:
    explicit OutputDock(RunController& controller, QWidget* parent = nullptr);

    LogView& log() const { return *log_; }

private:
    void showEnd(const Script& script);

    LogView* log_;
};

} // namespace mshell

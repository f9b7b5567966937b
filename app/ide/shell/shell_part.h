#pragma once

#include "app/ide/workbench.h"

namespace mshell {

/// Adds the Shell dock to the window.
class ShellPart : public QObject {
    Q_OBJECT

public:
    explicit ShellPart(const Workbench& bench);
};

} // namespace mshell

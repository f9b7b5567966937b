#pragma once

#include "app/ide/workbench.h"

namespace mshell {

class RunPart;
class TestsDock;

/// Adds the Tests dock and its actions to the window.
class TestingPart : public QObject {
    Q_OBJECT

public:
    TestingPart(const Workbench& bench, RunPart& runs);

    TestsDock& dock() const { return *dock_; }

private:
    void listTests();

    Workbench bench_;
    TestsDock* dock_;
};

} // namespace mshell

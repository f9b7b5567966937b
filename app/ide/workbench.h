#pragma once

#include "app/ide/frame.h"

namespace mshell {

class EditorTabs;
class Project;
class RunController;

/// What every part of the IDE may build on. All of it outlives the parts.
struct Workbench {
    Frame& frame;
    EditorTabs& tabs;
    Project& project;
    RunController& controller;
};

} // namespace mshell

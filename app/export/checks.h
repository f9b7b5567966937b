#pragma once

#include "app/export/package.h"

// What an export checks before it writes. Each function adds to the package.
namespace mshell {

void checkPermissions(const ScriptUsage& usage, Package& package);
/// Warns of what the model cannot do, and of paths that no phone accepts.
void checkCalls(const ScriptUsage& usage, Package& package);
/// Names that a phone cannot store, or cannot tell apart, are errors.
void checkNames(Package& package);
/// Warns where one of two files whose names differ only in case goes along, since it may be the wrong one.
void checkTwins(Package& package);

} // namespace mshell

#pragma once

#include "emulator/scenario/test_runner.h"

namespace mshell {

/// The results as JUnit XML, with a suite for each file.
QByteArray toJUnit(const std::vector<TestResult>& results);

} // namespace mshell

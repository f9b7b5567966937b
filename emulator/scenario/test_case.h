#pragma once

#include "emulator/scenario/run.h"

namespace mshell {

/// One test of a `*_test.m` file: a function whose name starts with `test`, to be called after the file's main code. A
/// file with no such function is one test, and so is one that cannot be read or compiled.
struct TestCase {
    QString file;
    /// The function, or for a file that is one test, its name.
    QString name;
    int line = 1;
    /// None if it cannot run. Then the next two say how that counts, and why.
    std::optional<Launch> launch;
    Verdict verdict = Verdict::Refused;
    QString obstacle;
};

bool isTestFile(const QString& path);
/// The files themselves, and the tests in and below the folders, in order. Throws UserError.
QStringList findTestFiles(const QStringList& paths);

std::vector<TestCase> loadTests(const QString& path);
std::vector<TestCase> loadTests(const m::SourceFile& file);

} // namespace mshell

#pragma once

#include <QStringList>

#include <stdexcept>
#include <string_view>
#include <vector>

namespace mshell::fuzz {

/// One reader of input from outside, with the promises that it keeps for any bytes. `./dev fuzz` gives it what
/// libFuzzer makes of its samples, and the tests give it the samples and seeded changes of them.
struct Target {
    QString name;
    /// Takes a refusal as an answer, and lets nothing else be thrown but BrokenPromise.
    void (*run)(std::string_view input);
    /// Files that it reads well: paths from the project's root, whose last part may have wildcards and is looked for
    /// in the folders below too. Those in `tests/fuzz/samples/NAME` always count.
    QStringList patterns;

    std::vector<std::string> samples() const;
};

class BrokenPromise : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

inline void promise(bool holds, const char* what) {
    if (!holds) {
        throw BrokenPromise(what);
    }
}

std::vector<Target> allTargets();

// The parts of that.
std::vector<Target> mTargets();
std::vector<Target> basicTargets();
std::vector<Target> valueTargets();
std::vector<Target> importTargets();
std::vector<Target> phoneTargets();

} // namespace mshell::fuzz

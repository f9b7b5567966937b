#pragma once

#include "emulator/phone/phone.h"

namespace mshell {

/// The modules that a script, or a scenario, can use on the phone.
std::shared_ptr<const Library> libraryFor(Role role);

/// Has a launch or errors, never both.
struct Prepared {
    std::optional<Launch> launch;
    std::vector<Diagnostic> errors;

    QString errorText() const;
};

/// Compiles a file with the modules that it finds on this phone.
Prepared prepare(Phone& phone, const m::SourceFile& file, Role role);

} // namespace mshell

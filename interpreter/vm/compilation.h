#pragma once

#include "interpreter/vm/diagnostic.h"
#include "interpreter/vm/program.h"

// What the front end of any language takes and gives.
namespace mshell {

/// A file as it was saved, in any encoding.
struct SourceFile {
    std::string path;
    std::string bytes;
};

/// Has a program or errors, never both.
struct Compilation {
    std::optional<Program> program;
    std::vector<Diagnostic> errors;
};

/// What a compiler finds out about a file without running it.
struct Review {
    /// The errors or, if there are none, the warnings.
    std::vector<Diagnostic> diagnostics;
    /// The oldest that can compile it. The number is 0 in a language without versions.
    LanguageVersion neededVersion;
};

/// Has the file's new content, or its syntax errors.
struct Formatting {
    std::string bytes;
    std::vector<Diagnostic> errors;
};

} // namespace mshell

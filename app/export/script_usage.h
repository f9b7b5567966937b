#pragma once

#include "emulator/files/phone_path.h"
#include "emulator/modules/call_site.h"
#include "emulator/phone/script_loader.h"

#include <set>

namespace mshell {

/// A file of a program.
struct UsedSource {
    std::shared_ptr<const Source> source;
    /// Whether it calls `encoding.fromutf8`, and so counts on being read byte by byte.
    bool decodesItself = false;
};

/// A call of a native function, a reference to one, or a use of a native constant.
struct NativeUse {
    /// With its module.
    QString name;
    Location location;
    CallSite site;
};

/// What a script and its modules ask of the phone, as far as their text tells.
struct ScriptUsage {
    /// Notes the strings among them.
    void addTexts(const Possibilities& possibilities);
    /// Completes the site by the forecast. Null if there is nothing to note.
    NativeUse* addUse(const QString& name, const Location& location, Needs needs, CallSite site);

    /// With errors, only `sources`, `isScenario` and `version` are filled in.
    std::vector<Diagnostic> errors;
    /// The script comes first.
    std::vector<UsedSource> sources;
    /// Modules that do not compile, and that `use try` does without.
    std::vector<Location> brokenModules;
    bool isScenario = false;
    /// The oldest m that can compile it.
    LanguageVersion version;

    std::vector<NativeUse> uses;
    /// The string literals, and the strings that are known to be made of them.
    std::set<QString> texts;
    /// What can be the current directory, with the document folder first.
    std::vector<PhonePath> directories{PhonePath::documents()};
    bool hasUnknownDirectory = false;
};

/// Takes a `.mm` file as a module, and any other as a script. The result refers to the library and the model.
ScriptUsage usageOf(const m::SourceFile& file, ScriptLoader& loader, const std::shared_ptr<const Library>& library,
                    const Skin& model);

} // namespace mshell

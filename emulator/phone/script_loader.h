#pragma once

#include "emulator/files/drives.h"
#include "emulator/phone/properties.h"
#include "interpreter/m/compiler.h"

namespace mshell {

/// Reads scripts and compiles them. `use x` finds `x.mm` or `x.m` in any letter case: beside the script, then in the
/// document folder, then in the application's.
class ScriptLoader {
    Q_DECLARE_TR_FUNCTIONS(ScriptLoader)

public:
    explicit ScriptLoader(Drives& drives) : drives_(drives) {}

    /// Reads no more than it takes to tell that a file is too large. Throws UserError.
    static m::SourceFile read(const QString& hostPath);
    /// Makes a file with no byte-order mark read as that encoding.
    static m::SourceFile inEncoding(m::SourceFile file, UnmarkedEncoding encoding);
    /// The name that a script in this file runs under.
    static QString nameOf(const QString& path);
    static bool isModule(const QString& path) { return path.endsWith(".mm", Qt::CaseInsensitive); }

    static bool isScenario(const QString& path) { return path.endsWith("_test.m") || path.endsWith("_demo.m"); }

    /// Messages name the mounted document folder so. That is how the user spelled it, or what it is a copy of.
    void setDocumentsLabel(const QString& folder) { documentsLabel_ = folder; }

    /// The names of the scripts in the document folder, without scenarios.
    QStringList scriptNames();
    /// The script of the document folder with this name, which may have its `.m`. Throws ScriptError.
    std::optional<m::SourceFile> findScript(const QString& name);

    m::Compilation compile(const m::SourceFile& script, std::shared_ptr<const Library> library,
                           UnmarkedEncoding encoding = UnmarkedEncoding::Detected);
    /// Checks a `.mm` file as a module, and any other as a script.
    std::vector<Diagnostic> check(const m::SourceFile& file, std::shared_ptr<const Library> library);
    /// Finds the modules of this script, for as long as the loader lives.
    m::ModuleFinder finderFor(const m::SourceFile& script, UnmarkedEncoding encoding = UnmarkedEncoding::Detected);
    /// Throws ScriptError.
    std::optional<m::SourceFile> findOnPhone(const PhonePath& path);

private:
    Drives& drives_;
    QString documentsLabel_;
};

} // namespace mshell

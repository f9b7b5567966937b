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
    static SourceFile read(const QString& hostPath);
    /// Makes a file with no byte-order mark read as that encoding.
    static SourceFile inEncoding(SourceFile file, UnmarkedEncoding encoding);
    /// The name that a script in this file runs under.
    static QString nameOf(const QString& path);
    static bool isModule(const QString& path) { return path.endsWith(".mm", Qt::CaseInsensitive); }

    static bool isScenario(const QString& path) { return path.endsWith("_test.m") || path.endsWith("_demo.m"); }

    /// Messages name the mounted document folder so. That is how the user spelled it, or what it is a copy of.
    void setDocumentsLabel(const QString& folder) { documentsLabel_ = folder; }
    /// The version of m for scripts. It does not bind scenarios.
    m::Target target() const { return target_; }
    void setTarget(m::Target target) { target_ = target; }
    /// For a file that may be either: a scenario is known by its name or by its use of `sim`.
    m::Target targetFor(const SourceFile& file) const;

    /// The names of the scripts in the document folder, without scenarios.
    QStringList scriptNames();
    /// Where the script with this name is, or else where it would be in m. Throws ScriptError.
    PhonePath pathOfScript(const QString& name);
    /// The script of the document folder with this name, which may have its suffix. Throws ScriptError.
    std::optional<SourceFile> findScript(const QString& name);

    Compilation compile(const SourceFile& script, std::shared_ptr<const Library> library, UnmarkedEncoding encoding,
                        m::Target target);
    /// Checks a `.mm` file as a module, and any other as a script.
    Review check(const SourceFile& file, std::shared_ptr<const Library> library);
    /// Finds the modules of this script, for as long as the loader lives.
    m::ModuleFinder finderFor(const SourceFile& script, UnmarkedEncoding encoding = UnmarkedEncoding::Detected);
    /// Throws ScriptError.
    std::optional<SourceFile> findOnPhone(const PhonePath& path);

private:
    Drives& drives_;
    QString documentsLabel_;
    m::Target target_;
};

} // namespace mshell

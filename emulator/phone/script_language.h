#pragma once

#include "emulator/phone/script.h"
#include "interpreter/vm/compilation.h"

namespace mshell {

/// Has a launch or errors, never both.
struct Prepared {
    std::optional<Launch> launch;
    std::vector<Diagnostic> errors;

    QString errorText() const;
};

/// All that the phone and the command line need of a language: a front end joined to its bindings.
class ScriptLanguage {
public:
    virtual ~ScriptLanguage() = default;

    /// As `--language` takes it.
    virtual QString id() const = 0;
    virtual QString title() const = 0;
    /// Of the files that can be started, with the dot. If a name fits several files, the earlier suffix counts.
    virtual QStringList suffixes() const = 0;
    /// Whether a file's name shows that it is in this language.
    virtual bool ownsName(const QString& path) const { return hasSuffix(path); }
    /// Whether the content does, where the name shows nothing.
    virtual bool ownsContent(std::string_view /*bytes*/) const { return false; }

    virtual Prepared prepare(Phone& phone, const SourceFile& file, Role role) const = 0;
    virtual Review check(Phone& phone, const SourceFile& file) const = 0;
    virtual Formatting format(const SourceFile& file) const = 0;
    /// What it takes to start its shell. Throws ScriptError.
    virtual Launch shell(Phone& phone) const = 0;

    bool hasSuffix(const QString& path) const;
};

/// The first is m, which a file is taken for that shows nothing else.
const std::vector<const ScriptLanguage*>& scriptLanguages();
/// In the same order.
QStringList scriptLanguageIds();
/// By the name, or else by the content.
const ScriptLanguage& languageOf(const SourceFile& file);
/// Null if the name shows nothing.
const ScriptLanguage* languageOfName(const QString& path);
/// Whether the name is that of a file that can be started, in any language.
bool isScriptName(const QString& path);

const ScriptLanguage& mScriptLanguage();
const ScriptLanguage& basicScriptLanguage();

/// Compiles a file in whichever language it is, with what it uses on this phone.
Prepared prepare(Phone& phone, const SourceFile& file, Role role);

} // namespace mshell

#include "emulator/modules/library.h"
#include "emulator/shell/m_shell.h"

namespace mshell {
namespace {

class MScriptLanguage : public ScriptLanguage {
public:
    QString id() const override { return "m"; }
    QString title() const override { return "m"; }
    QStringList suffixes() const override { return {".m"}; }
    bool ownsName(const QString& path) const override { return hasSuffix(path) || ScriptLoader::isModule(path); }

    Prepared prepare(Phone& phone, const SourceFile& file, Role role) const override {
        const UnmarkedEncoding encoding =
            role == Role::Script ? phone.properties().encoding() : UnmarkedEncoding::Detected;
        const m::Target target = role == Role::Script ? phone.loader().target() : std::nullopt;
        Compilation compilation = phone.loader().compile(file, libraryFor(role), encoding, target);
        if (!compilation.program) {
            return {std::nullopt, std::move(compilation.errors)};
        }
        return {Launch{std::move(*compilation.program), ScriptLoader::nameOf(QString::fromStdString(file.path)), role}};
    }

    Review check(Phone& phone, const SourceFile& file) const override {
        // A scenario is known by its use of `sim`, so checking offers every module.
        return phone.loader().check(file, libraryFor(Role::Scenario));
    }

    Formatting format(const SourceFile& file) const override { return m::formatFile(file); }
    Launch shell(Phone& phone) const override { return mShellLaunch(phone); }
};

} // namespace

const ScriptLanguage& mScriptLanguage() {
    static const MScriptLanguage language;
    return language;
}

} // namespace mshell

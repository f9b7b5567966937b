#include "emulator/shell/m_shell.h"

#include "emulator/modules/library.h"
#include "emulator/shell/shell.h"
#include "interpreter/m/shell_compiler.h"

namespace mshell {
namespace {

constexpr const char* autoexecName = "autoexec.m";

m::SourceFile standardAutoexec(Phone& phone) {
    const PhonePath path = PhonePath::application().child(autoexecName);
    std::optional<m::SourceFile> file = phone.loader().findOnPhone(path);
    if (!file) {
        file = ScriptLoader::read(QString(":/shell/") + autoexecName);
        phone.files().writeWhole(path, QByteArray::fromStdString(file->bytes));
    }
    return {path.text().toStdString(), std::move(file->bytes)};
}

} // namespace

Launch mShellLaunch(Phone& phone) {
    const UnmarkedEncoding encoding = phone.properties().encoding();
    const m::SourceFile standard = standardAutoexec(phone);
    const std::optional<m::SourceFile> own = phone.loader().findScript(autoexecName);
    const std::string name = Shell::scriptName.toString().toStdString();
    const auto makeCompiler =
        [name, file = own ? ScriptLoader::inEncoding(*own, encoding) : standard, library = libraryFor(Role::Script),
         findModule = phone.loader().finderFor({name}, encoding),
         target = phone.loader().target()] { return m::makeShellCompiler(name, file, library, findModule, target); };
    return {.program = makeCompiler()->emptyProgram(),
            .name = Shell::scriptName.toString(),
            .makeSession =
                [makeCompiler, commandsPath = standard.path](Script& script) {
                    return std::make_unique<Shell>(script, makeCompiler(), commandsPath);
                },
            .isShell = true};
}

} // namespace mshell

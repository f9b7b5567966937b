#include "emulator/modules/library.h"

#include "emulator/modules/binding.h"
#include "emulator/scenario/sim_module.h"

namespace mshell {

std::shared_ptr<const Library> libraryFor(Role role) {
    auto library = std::make_shared<Library>(coreLibrary());
    for (const auto make : {audioModule, contactsModule, filesModule, graphModule, gsmModule, ioModule, procModule,
                            smsModule, systemModule, timeModule, uiModule}) {
        library->modules.push_back(make());
    }
    if (role == Role::Scenario) {
        library->modules.push_back(simModule());
    } else {
        library->withheld.emplace_back("sim", "only a scenario can use `sim`: run it with `mshell test`, or give it to "
                                              "`mshell run` as --scenario");
    }
    return library;
}

QString Prepared::errorText() const {
    std::string text;
    for (const Diagnostic& error : errors) {
        text += render(error);
    }
    return QString::fromStdString(text);
}

Prepared prepare(Phone& phone, const m::SourceFile& file, Role role) {
    const UnmarkedEncoding encoding = role == Role::Script ? phone.properties().encoding() : UnmarkedEncoding::Detected;
    m::Compilation compilation = phone.loader().compile(file, libraryFor(role), encoding);
    if (!compilation.program) {
        return {std::nullopt, std::move(compilation.errors)};
    }
    return {Launch{std::move(*compilation.program), ScriptLoader::nameOf(QString::fromStdString(file.path)), role}};
}

} // namespace mshell

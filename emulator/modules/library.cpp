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

} // namespace mshell

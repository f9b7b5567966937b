#include "emulator/modules/library.h"

#include "emulator/modules/m3_modules.h"
#include "emulator/scenario/sim_module.h"

namespace mshell {

std::shared_ptr<const Library> libraryFor(Role role) {
    auto library = std::make_shared<Library>(coreLibrary());
    for (const auto make :
         {audioModule, btModule, contactsModule, deviceModule, encodingModule, filesModule, graphModule, gsmModule,
          ioModule, msgModule, netModule, procModule, smsModule, systemModule, timeModule, uiModule}) {
        library->modules.push_back(make());
    }
    for (const std::string_view name : {"agenda", "async", "cam", "memio", "zip"}) {
        library->withheld.emplace_back(name, "this product lacks that module of m's vendor; `use try` skips it");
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

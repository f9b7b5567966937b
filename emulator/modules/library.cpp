#include "emulator/modules/library.h"

#include "interpreter/library/builtins.h"

namespace mshell {

std::shared_ptr<const Library> libraryFor(Role /*role*/) {
    return std::make_shared<Library>(coreLibrary());
}

} // namespace mshell

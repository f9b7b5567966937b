#include "interpreter/runtime/script_error.h"

#include <array>

namespace mshell {

const char* ScriptError::what() const noexcept {
#define MSHELL_TEXT(tag, message) #tag ": " message,
    static constexpr std::array texts{MSHELL_ERRORS(MSHELL_TEXT)};
#undef MSHELL_TEXT
    return texts[static_cast<std::size_t>(error_)];
}

} // namespace mshell

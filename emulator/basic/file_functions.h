#pragma once

#include "emulator/modules/binding.h"

namespace mshell::basic {

/// OPEN, and all that takes a channel.
NativeModule channelFunctions();
/// The commands on whole files and directories.
NativeModule fileFunctions();

enum class Access : std::uint8_t { Read, Write };

/// The file that an argument names, with the permission checked. The document folder can have no name that starts with
/// a dot, so such a hidden file lies in the application's.
PhonePath fileArgument(const Call& call, int index, Access access);
/// Says that the argument is a file or a URL.
void forecastFile(CallSite& site, std::size_t index, Access access);

} // namespace mshell::basic

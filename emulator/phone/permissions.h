#pragma once

#include <array>
#include <string>

namespace mshell {

/// The bits of the property `perms`.
enum Permission : unsigned {
    ReadDoc = 1,
    WriteDoc = 2,
    ReadApp = 4,
    WriteApp = 8,
    FreeComm = 16,
    ReadAll = 32,
    WriteAll = 64,
    CostComm = 128,
    Device = 256,
};

constexpr unsigned allPermissions = 511;

/// "ReadApp, FreeComm".
inline std::string permissionNames(unsigned permissions) {
    constexpr std::array names{"ReadDoc", "WriteDoc", "ReadApp",  "WriteApp", "FreeComm",
                               "ReadAll", "WriteAll", "CostComm", "Device"};
    std::string text;
    for (std::size_t bit = 0; bit < names.size(); ++bit) {
        if ((permissions >> bit & 1) != 0) {
            text += (text.empty() ? "" : ", ") + std::string(names[bit]);
        }
    }
    return text;
}

} // namespace mshell

#include "emulator/basic/phone_modules.h"

#include "emulator/basic/phone_functions.h"

namespace mshell {

std::vector<NativeModule> basicPhoneModules() {
    std::vector<NativeModule> modules;
    for (const auto make :
         {basic::deviceFunctions, basic::formFunctions, basic::graphicsFunctions, basic::keyFunctions}) {
        modules.emplace_back("", 0, "", make());
    }
    return modules;
}

} // namespace mshell

namespace mshell::basic {

int rangeArgument(const Call& call, int index, int least, int most, const char* meaning) {
    const int value = intArgument(call, index);
    if (value < least || value > most) {
        fail(Fault::Value,
             QString("%1 must be from %2 to %3, and is %4").arg(meaning).arg(least).arg(most).arg(value).toStdString());
    }
    return value;
}

} // namespace mshell::basic

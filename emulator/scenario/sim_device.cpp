#include "emulator/connections/internet.h"
#include "emulator/modules/m3_modules.h"
#include "emulator/scenario/sim_module.h"

namespace mshell {
namespace {

Value switchGps(Call& call) {
    return perform(call, {event::GpsSwitch{call.boolean(0)}});
}

Value setCharge(Call& call) {
    return perform(call,
                   {event::BatteryChange{static_cast<int>(call.integerIn(0, 0, 100, Error::ExcValueOutOfRange))}});
}

Value playServer(Call& call) {
    const QString host = textArgument(call, 0);
    const Value stream = streamOver(call, phoneOf(call).internet().serve(host, portArgument(call, 1)));
    // Otherwise it would depend on the collector when a server that the scenario has let go of hangs up.
    call.process().pin(stream);
    return stream;
}

Value makeFolder(Call& call) {
    return entryIdOf(phoneOf(call).stores().messages.folders().obtain(textArgument(call, 0)));
}

} // namespace

std::vector<NativeFunction> simDeviceFunctions() {
    return {
        {"gps(on)", "Switches the GPS receiver on or off. That breaks the connections to it.", switchGps},
        {"battery(percent)", "Sets the battery's charge.", setCharge},
        {"serve(host, port)", "Returns the server's end of the next connection to that address, as a stream.",
         playServer},
        {"folder(name)", "Makes a folder for messages in My folders, unless it is there, and returns its id.",
         makeFolder},
    };
}

} // namespace mshell

#include "emulator/connections/gps_receiver.h"
#include "emulator/modules/m3_modules.h"

namespace mshell {
namespace {

struct BluetoothState {
    TimeLimit timeout;
};

/// The receiver, if the first argument is its address and it is on.
GpsReceiver* deviceInReach(const Call& call) {
    GpsReceiver& gps = phoneOf(call).gps();
    return textArgument(call, 0).compare(GpsReceiver::address, Qt::CaseInsensitive) == 0 && gps.isOn() ? &gps : nullptr;
}

/// Calls the device for as long as a phone would, or as the time-out allows.
Value callInVain(Call& call) {
    constexpr double callingMilliseconds = 5000;
    Script& script = Script::of(call);
    const auto givingUp = script.deadlineAfter(callingMilliseconds);
    const auto end = earlier(call.process().moduleState<BluetoothState>().timeout.deadline(script), givingUp);
    const Error error = end == givingUp ? Error::ErrCouldNotConnect : Error::ErrTimedOut;
    return script.waitFor(call, {Wait::tr("a Bluetooth device"), end}, [error](Call& resumed) -> Value {
        throwError(error, QString("the device %1 is not in reach; only the GPS receiver %2 is, while it is on")
                              .arg(textArgument(resumed, 0), GpsReceiver::address));
    });
}

Value findDevice(Call& call) {
    // A search has found all that there is with its first call.
    if (!call.has(0)) {
        return {};
    }
    call.boolean(0);
    if (!phoneOf(call).gps().isOn()) {
        return {};
    }
    return recordOf(call, {{u"adr", toValue(call, GpsReceiver::address)}, {u"name", toValue(call, GpsReceiver::name)}});
}

Value findChannels(Call& call) {
    constexpr int serialPort = 0x1101;
    const bool wantsSerialPort = call.number(1) == serialPort;
    if (deviceInReach(call) == nullptr) {
        return callInVain(call);
    }
    return wantsSerialPort ? tupleOf(call, {GpsReceiver::channel}) : tupleOf(call, {});
}

Value connectDevice(Call& call) {
    const std::int64_t channel = call.integer(1);
    GpsReceiver* gps = deviceInReach(call);
    if (gps == nullptr) {
        return callInVain(call);
    }
    if (channel != GpsReceiver::channel) {
        throwError(Error::ErrCouldNotConnect,
                   QString("the GPS receiver has only channel %1").arg(GpsReceiver::channel));
    }
    return openCollecting(call, [&] { return streamOver(call, gps->open()); });
}

} // namespace

NativeModule btModule() {
    constexpr Needs needs{FreeComm};
    return {"bt",
            thirdVersion,
            "Bluetooth. The one device in reach is a GPS receiver, which reports the phone's position in NMEA.",
            {
                {"chan(adr, uuid)", "The channels on which a device offers a service. 4353 is the serial port.",
                 findChannels, needs},
                {"conn(adr, channel)", "Connects to a device, and returns a stream.", connectDevice, needs},
                {"scan() | scan(limited)",
                 "With `false` it starts a search, and with no argument goes on. Gives a device's `adr` and `name`, or "
                 "null at the end.",
                 findDevice, needs},
                {"timeout() | timeout(ms)",
                 "Returns how long `bt.chan` and `bt.conn` try before ErrTimedOut, and with `ms` then changes it.",
                 [](Call& call) { return call.process().moduleState<BluetoothState>().timeout.exchange(call); }, needs},
            }};
}

} // namespace mshell

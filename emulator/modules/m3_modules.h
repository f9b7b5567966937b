#pragma once

#include "emulator/connections/connection_stream.h"
#include "emulator/modules/binding.h"

// The modules that came with m 3, and what they share with `io`.
namespace mshell {

constexpr double thirdVersion = 3;

/// The time-out of one module in one process, in milliseconds. There is none unless it is above 0.
struct TimeLimit {
    /// For `timeout() | timeout(ms)`: returns it, and with an argument then changes it.
    Value exchange(const Call& call) {
        // Phones count it in microseconds, with 32 bits.
        constexpr int most = INT32_MAX / 1000;
        if (call.has(0) && call.number(0) > most) {
            throwError(Error::ExcValueOutOfRange, QString("a time-out is at most %1 ms").arg(most));
        }
        return std::exchange(milliseconds, call.has(0) ? call.number(0) : milliseconds);
    }

    std::optional<Uptime> deadline(const Script& script) const {
        return script.deadlineAfter(milliseconds > 0 ? milliseconds : -1);
    }

    double milliseconds = 0;
};

inline Value streamOver(const Call& call, std::shared_ptr<Connection> connection,
                        ByteStream::LineFeed lineFeed = ByteStream::LineFeed::Taken) {
    return Native::create(call.heap(), std::make_unique<ConnectionStream>(std::move(connection), lineFeed),
                          ConnectionStream::bufferBytes);
}

inline quint16 portArgument(const Call& call, int index) {
    return static_cast<quint16>(call.integerIn(index, 1, UINT16_MAX, Error::ExcValueOutOfRange));
}

/// The number by which scripts know a folder of messages.
double entryIdOf(Folder folder);

NativeModule btModule();
NativeModule deviceModule();
NativeModule encodingModule();
NativeModule msgModule();
NativeModule netModule();

} // namespace mshell

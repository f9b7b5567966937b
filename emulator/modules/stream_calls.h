#pragma once

#include "emulator/modules/m3_modules.h"

// The calls of the module `io` that wait for a stream, and what they are made of.
namespace mshell {

struct IoState {
    Value console;
    TimeLimit timeout;
};

inline IoState& ioStateOf(const Call& call) {
    return call.process().moduleState<IoState>();
}

/// The first argument.
Stream& streamArgument(const Call& call);

/// What a call waits for, and until when. With no deadline the time-out starts now.
struct Awaited {
    std::vector<Stream*> streams;
    QString what = Wait::tr("input");
    std::optional<Uptime> deadline;
};

/// Waits until `isReady`, for no longer than the time-out, and finishes with `then`.
template <class Ready, class Then>
Value awaitStreams(Call& call, Awaited awaited, Ready isReady, Then then) {
    if (isReady()) {
        return then(call);
    }
    call.process().requireMayWait();
    for (Stream* stream : awaited.streams) {
        stream->setAwaited(true);
    }
    // The continuation holds this, so it ends with the wait, however that ends.
    const std::shared_ptr<void> awaiting(nullptr, [streams = std::move(awaited.streams)](void* /*nothing*/) {
        for (Stream* stream : streams) {
            stream->setAwaited(false);
        }
    });
    Script& script = Script::of(call);
    const auto deadline = awaited.deadline ? awaited.deadline : ioStateOf(call).timeout.deadline(script);
    return script.waitFor(call, {awaited.what, deadline, isReady}, [awaiting, isReady, then](Call& resumed) -> Value {
        if (!isReady()) {
            throw ScriptError(Error::ErrTimedOut);
        }
        return then(resumed);
    });
}

/// Finishes the call with `result` once the other side has taken what was written.
Value awaitRoom(Call& call, Stream& stream, Value result = {});
/// The same, after a flush if the stream has one for each write.
Value endWrite(Call& call, Stream& stream);

/// `io.copy`.
Value copyBytes(Call& call);

} // namespace mshell

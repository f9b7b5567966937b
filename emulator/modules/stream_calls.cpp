#include "emulator/modules/stream_calls.h"

#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

QString roomToWrite() {
    return Wait::tr("the other side to take what it has written");
}

/// They must be available. On the console each character counts as a byte.
void moveBytes(Stream& to, Stream& from, qint64 count) {
    std::string bytes;
    auto* source = dynamic_cast<ByteStream*>(&from);
    if (source != nullptr) {
        bytes = source->peekBytes(count);
    } else {
        const std::u16string text = from.read(count, false).value_or(u"");
        bytes.assign(text.begin(), text.end());
    }
    if (auto* sink = dynamic_cast<ByteStream*>(&to)) {
        sink->writeBytes(bytes);
    } else {
        to.write(unitsOf(QString::fromLatin1(bytes.data(), std::ssize(bytes))));
    }
    if (source != nullptr) {
        source->takeBytes(bytes.size());
    }
}

/// Copies a piece in each turn, so that a large file holds up nothing else.
Value copyRest(Call& call, qint64 left, std::optional<Uptime> deadline) {
    constexpr qint64 largestPiece = 1 << 20;
    Stream& to = streamArgument(call);
    auto& from = call.native<Stream>(1);
    const qint64 count = std::min({left, from.available(), largestPiece});
    moveBytes(to, from, count);
    call.spend(count);
    left -= count;
    if (left == 0) {
        return endWrite(call, to);
    }
    if (to.flushesAlways()) {
        to.flush();
    }
    const auto goOn = [left, deadline](Call& resumed) { return copyRest(resumed, left, deadline); };
    const auto isDecided = [&from, bytes = dynamic_cast<ByteStream*>(&from)] {
        return bytes != nullptr ? bytes->canReadBytes(1) : from.available() > 0;
    };
    if (to.isCongested()) {
        return awaitStreams(
            call, {{&to}, roomToWrite(), deadline}, [&to] { return !to.isCongested(); }, goOn);
    }
    if (!isDecided()) {
        return awaitStreams(call, {.streams = {&from}, .deadline = deadline}, isDecided, goOn);
    }
    if (from.available() == 0) {
        throwError(Error::ErrEof,
                   QString("the source has ended with %1 left to copy").arg(countOf(left, "byte").c_str()));
    }
    return Script::of(call).waitFor(call, {Wait::tr("its next turn"), phoneOf(call).clock().now()}, goOn);
}

} // namespace

Stream& streamArgument(const Call& call) {
    constexpr std::size_t workPerCall = 300;
    call.spend(workPerCall);
    return call.native<Stream>(0);
}

Value awaitRoom(Call& call, Stream& stream, Value result) {
    if (!stream.isCongested()) {
        return result;
    }
    return awaitStreams(
        call, {{&stream}, roomToWrite()}, [&stream] { return !stream.isCongested(); },
        [&stream, result](Call& /*call*/) {
            // This throws if the link has broken meanwhile.
            stream.flush();
            return result;
        });
}

Value endWrite(Call& call, Stream& stream) {
    if (stream.flushesAlways()) {
        stream.flush();
    }
    return awaitRoom(call, stream);
}

Value copyBytes(Call& call) {
    streamArgument(call);
    auto& from = call.native<Stream>(1);
    const qint64 count = call.has(2) ? call.integer(2) : from.available();
    if (count < 0) {
        call.throwBadArgument(2, Error::ErrArgument);
    }
    return copyRest(call, count, ioStateOf(call).timeout.deadline(Script::of(call)));
}

} // namespace mshell

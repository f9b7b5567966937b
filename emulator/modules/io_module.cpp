#include "emulator/files/file_stream.h"
#include "emulator/modules/binding.h"
#include "emulator/modules/console_stream.h"
#include "interpreter/library/saved_values.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

using Opening = FileStream::Opening;

struct IoState {
    Value console;
    /// Milliseconds. Reads wait without end unless it is above 0.
    double timeout = 0;
};

IoState& stateOf(const Call& call) {
    return call.process().moduleState<IoState>();
}

Stream& streamArgument(const Call& call) {
    constexpr std::size_t workPerCall = 300;
    call.spend(workPerCall);
    return call.native<Stream>(0);
}

template <class Kind>
Kind& argumentOfKind(const Call& call, const QString& kind) {
    auto* stream = dynamic_cast<Kind*>(&streamArgument(call));
    if (stream == nullptr) {
        throwError(Error::ErrNotSupported, "this needs " + kind);
    }
    return *stream;
}

FileStream& fileArgument(const Call& call) {
    return argumentOfKind<FileStream>(call, QStringLiteral("a file"));
}

ByteStream& bytesArgument(const Call& call) {
    return argumentOfKind<ByteStream>(call, QStringLiteral("a file or a pipe"));
}

Scheme schemeArgument(const Call& call, int index) {
    return static_cast<Scheme>(call.integerIn(index, 0, static_cast<int>(Scheme::Utf16Be), Error::ErrArgument));
}

Value console(Call& call) {
    Value& stream = stateOf(call).console;
    if (stream.isNull()) {
        stream = Native::create(call.heap(), std::make_unique<ConsoleStream>(Script::of(call)));
        call.process().pin(stream);
    }
    return stream;
}

Value openFile(Call& call, Opening opening, Scheme scheme) {
    const PhonePath path = opening == Opening::Create ? pathArgument(call, 0) : readablePath(call, 0);
    if (opening != Opening::Read) {
        Script::of(call).requireWrite(path);
    }
    const auto open = [&] {
        return Native::create(call.heap(), std::make_unique<FileStream>(phoneOf(call).files(), path, opening, scheme),
                              FileStream::bufferBytes);
    };
    return openCollecting(call, open);
}

/// Waits until `isReady`, for no longer than the time-out, and finishes with `then`.
template <class Ready, class Then>
Value awaitStreams(Call& call, std::vector<Stream*> streams, Ready isReady, Then then) {
    if (isReady()) {
        return then(call);
    }
    call.process().requireMayWait();
    for (Stream* stream : streams) {
        stream->setAwaited(true);
    }
    // The continuation holds this, so it ends with the wait, however that ends.
    const std::shared_ptr<void> awaiting(nullptr, [streams = std::move(streams)](void* /*nothing*/) {
        for (Stream* stream : streams) {
            stream->setAwaited(false);
        }
    });
    Script& script = Script::of(call);
    const double timeout = stateOf(call).timeout;
    return script.waitFor(call, {"input", script.deadlineAfter(timeout > 0 ? timeout : -1), isReady},
                          [awaiting, isReady, then](Call& resumed) -> Value {
                              if (!isReady()) {
                                  throw ScriptError(Error::ErrTimedOut);
                              }
                              return then(resumed);
                          });
}

template <bool StopsAtLineEnd>
Value read(Call& call) {
    Stream* stream = &streamArgument(call);
    if (call.integer(1) < 0) {
        call.throwBadArgument(1, Error::ErrArgument);
    }
    // One more than a script could hold, so that an enormous file ends in ErrNoMemory and is never cut short.
    const qint64 count = std::min<qint64>(call.integer(1), HeapOptions().limit / sizeof(char16_t) + 1);
    return awaitStreams(
        call, {stream}, [stream, count] { return stream->canRead(count, StopsAtLineEnd); },
        [stream, count](Call& ready) {
            const auto text = stream->read(count, StopsAtLineEnd);
            return text ? Value(ready.newString(*text)) : Value();
        });
}

Value wait(Call& call) {
    std::vector<Stream*> streams;
    for (const Value element : call.array(0).elements()) {
        streams.push_back(element.isNative() ? dynamic_cast<Stream*>(&element.asNative()->object()) : nullptr);
        if (streams.back() == nullptr) {
            throw ScriptError(element.isNative() ? Error::ExcWrongNative : Error::ExcNotNative,
                              "an element is " + describe(element));
        }
    }
    if (streams.empty()) {
        call.throwBadArgument(0, Error::ErrArgument);
    }
    const auto firstReady = [streams] {
        return std::ranges::find_if(streams, [](Stream* stream) { return stream->available() > 0; }) - streams.begin();
    };
    return awaitStreams(
        call, streams, [firstReady, count = std::ssize(streams)] { return firstReady() < count; },
        [firstReady](Call& ready) { return ready.array(0)[firstReady()]; });
}

Value endWrite(Stream& stream) {
    if (stream.flushesAlways()) {
        stream.flush();
    }
    return {};
}

template <bool EndsLine>
Value print(Call& call) {
    Stream& stream = streamArgument(call);
    for (const Value value : call.from(1)) {
        const ValueText text(value, call.heap().textStyle());
        stream.write(text.view());
        call.spend(text.view().size());
    }
    stream.write(EndsLine ? u"\r\n" : u"");
    return endWrite(stream);
}

template <bool EndsLine>
Value write(Call& call) {
    streamArgument(call);
    call.string(1);
    return print<EndsLine>(call);
}

bool canReadSavedValue(ByteStream& stream) {
    try {
        return stream.canReadBytes(saved_values::headerBytes) &&
               stream.canReadBytes(saved_values::itemBytes(stream.peekBytes(saved_values::headerBytes)));
    } catch (const ScriptError&) {
        // Reading throws it again, to the script.
        return true;
    }
}

Value readSavedValue(Call& call) {
    ByteStream& stream = bytesArgument(call);
    const std::size_t size = saved_values::itemBytes(stream.peekBytes(saved_values::headerBytes));
    if (static_cast<qint64>(size) > stream.available()) {
        throwError(Error::ErrEof, "the last value is cut off");
    }
    call.spend(size);
    const Value value = saved_values::decode(call.heap(), stream.peekBytes(size));
    stream.skipBytes(size);
    return value;
}

Value readm(Call& call) {
    ByteStream* stream = &bytesArgument(call);
    return awaitStreams(
        call, {stream}, [stream] { return canReadSavedValue(*stream); }, readSavedValue);
}

Value writem(Call& call) {
    ByteStream& stream = bytesArgument(call);
    const std::string bytes = saved_values::encode(call[1]);
    call.spend(bytes.size());
    stream.writeBytes(bytes);
    return endWrite(stream);
}

Value ces(Call& call) {
    Stream& stream = streamArgument(call);
    const Scheme before = stream.scheme();
    if (call.has(1)) {
        stream.setScheme(schemeArgument(call, 1));
    }
    return static_cast<int>(before);
}

Value close(Call& call) {
    streamArgument(call).close();
    call[0].asNative()->setWeight(call.heap(), 0);
    return {};
}

Value flush(Call& call) {
    Stream& stream = streamArgument(call);
    const bool before = stream.flushesAlways();
    stream.setFlushesAlways(call.has(1) ? call.boolean(1) : before);
    stream.flush();
    return Value::boolean(before);
}

Value seek(Call& call) {
    FileStream& file = fileArgument(call);
    const qint64 offset = call.integer(1);
    const qint64 position = offset + (call.boolean(2) ? file.position() : 0);
    if (position < 0) {
        throwError(Error::ErrArgument, "that lies before the start of the file");
    }
    file.seek(position);
    return file.position();
}

Value timeout(Call& call) {
    double& current = stateOf(call).timeout;
    return std::exchange(current, call.has(0) ? call.number(0) : current);
}

} // namespace

NativeModule ioModule() {
    return {
        "io",
        languageVersion,
        "Reading and writing files and the console. `ces` is how a stream stores characters.",
        {
            {"append(path, ces=io.raw)", "Opens a file at its end, creating it if need be.",
             [](Call& call) { return openFile(call, Opening::Append, schemeArgument(call, 1)); }, readsAndWritesFile},
            {"avail(stream)", "How many bytes can be read without waiting.",
             [](Call& call) -> Value { return streamArgument(call).available(); }},
            {"ces(stream) | ces(stream, scheme)", "Returns the encoding, and with `scheme` then changes it.", ces},
            {"close(stream)", "Writes what is pending and closes the file. The console stays open.", close},
            {"create(path, ces=io.raw)", "Makes an empty file, in place of any that is there, to write and read.",
             [](Call& call) { return openFile(call, Opening::Create, schemeArgument(call, 1)); }, writesFile},
            {"flush(stream) | flush(stream, auto)",
             "Writes what is pending, and returns whether every write does that, which `auto` then changes.", flush},
            {"open(path, rw=false, ces=io.raw)", "Opens a file to read, and with `rw` to write too.",
             [](Call& call) {
                 return openFile(call, call.boolean(1) ? Opening::Update : Opening::Read, schemeArgument(call, 2));
             },
             withForecast(readsAndWritesFile,
                          [](CallSite& site) { site.reads(0, site[1].mayBe<bool>(std::identity())); })},
            {"print(stream, ...)", "Writes values as text, with nothing between them.", print<false>},
            {"println(stream, ...)", "Writes values as text, then CR LF.", print<true>},
            {"read(stream, len)", "Reads `len` characters, or as many as are left. Null at the end.", read<false>},
            {"readln(stream, len=256)", "Reads a line without its end, or `len` characters of it. Null at the end.",
             read<true>},
            {"readm(stream)", "Reads a value that `io.writem` wrote.", readm},
            {"seek(stream, pos, current=false)",
             "Moves to a byte, counting from the start or from the `current` one, and returns the position.", seek},
            {"size(stream)", "The file's size in bytes.",
             [](Call& call) -> Value { return fileArgument(call).size(); }},
            {"timeout() | timeout(ms)",
             "Returns how long reads wait before ErrTimedOut, and with `ms` then changes it. 0 is for ever.", timeout},
            {"wait(streams)", "Waits until one of the streams has something to read, and returns it.", wait},
            {"write(stream, string)", "Writes a string.", write<false>},
            {"writeln(stream, string)", "Writes a string, then CR LF.", write<true>},
            {"writem(stream, data)", "Saves a value with all that it holds, but no functions or native objects.",
             writem},
        },
        {
            computedConstant("stdin", console, "The console."),
            computedConstant("stdout", console, "The console."),
            {"raw", 0.0, "One byte for each character: its low eight bits."},
            {"utf8", 1.0, "UTF-8."},
            {"utf16le", 2.0, "UTF-16, low byte first."},
            {"utf16be", 3.0, "UTF-16, high byte first."},
        }};
}

} // namespace mshell

#include "emulator/files/file_stream.h"
#include "emulator/modules/console_stream.h"
#include "emulator/modules/format_pattern.h"
#include "emulator/modules/stream_calls.h"
#include "interpreter/library/saved_values.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

using Opening = FileStream::Opening;

constexpr int byteOrderMark = 0xfeff;

template <class Kind>
Kind& argumentOfKind(const Call& call, const QString& kind) {
    auto* stream = dynamic_cast<Kind*>(&streamArgument(call));
    if (stream == nullptr) {
        throwError(Error::ErrNotSupported, "this needs " + kind);
    }
    return *stream;
}

SeekableStream& fileArgument(const Call& call) {
    return argumentOfKind<SeekableStream>(call, QStringLiteral("a file"));
}

ByteStream& bytesArgument(const Call& call) {
    return argumentOfKind<ByteStream>(call, QStringLiteral("a file, a pipe or a connection"));
}

/// None if a byte-order mark is to tell.
std::optional<Scheme> schemeArgument(const Call& call, int index) {
    if (call.integer(index) == byteOrderMark) {
        return std::nullopt;
    }
    return static_cast<Scheme>(call.integerIn(index, 0, static_cast<int>(Scheme::Utf16Be), Error::ErrArgument));
}

void applyScheme(Stream& stream, std::optional<Scheme> scheme) {
    // The console refuses this, and all other streams hold bytes.
    stream.setScheme(scheme.value_or(Scheme::Raw));
    if (!scheme) {
        dynamic_cast<ByteStream&>(stream).expectMark();
    }
}

Value console(Call& call) {
    Value& stream = ioStateOf(call).console;
    if (stream.isNull()) {
        stream = Native::create(call.heap(), std::make_unique<ConsoleStream>(Script::of(call)));
        call.process().pin(stream);
    }
    return stream;
}

Value openFile(Call& call, Opening opening, std::optional<Scheme> scheme) {
    const PhonePath path = opening == Opening::Create ? pathArgument(call, 0) : readablePath(call, 0);
    if (opening != Opening::Read) {
        Script::of(call).requireWrite(path);
    }
    const auto open = [&] {
        auto file = std::make_unique<FileStream>(phoneOf(call).files(), path, opening, Scheme::Raw);
        applyScheme(*file, scheme);
        return Native::create(call.heap(), std::move(file), FileStream::bufferBytes);
    };
    return openCollecting(call, open);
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
        call, {.streams = {stream}}, [stream, count] { return stream->canRead(count, StopsAtLineEnd); },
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
        const auto hasNews = [](Stream* stream) { return stream->hasFailed() || stream->available() > 0; };
        return std::ranges::find_if(streams, hasNews) - streams.begin();
    };
    return awaitStreams(
        call, {streams}, [firstReady, count = std::ssize(streams)] { return firstReady() < count; },
        [streams, firstReady](Call& ready) {
            // This throws if its link has broken.
            streams[firstReady()]->available();
            return ready.array(0)[firstReady()];
        });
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
    return endWrite(call, stream);
}

template <bool EndsLine>
Value write(Call& call) {
    streamArgument(call);
    call.string(1);
    return print<EndsLine>(call);
}

Value printFormatted(Call& call) {
    Stream& stream = streamArgument(call);
    stream.write(fillPattern(call, 1));
    return endWrite(call, stream);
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
    const Value value = saved_values::decode(call.heap(), stream.peekBytes(size), call.process().classes());
    stream.takeBytes(size);
    return value;
}

Value readm(Call& call) {
    ByteStream* stream = &bytesArgument(call);
    call.boolean(1);
    return awaitStreams(
        call, {.streams = {stream}}, [stream] { return canReadSavedValue(*stream); }, readSavedValue);
}

Value writem(Call& call) {
    ByteStream& stream = bytesArgument(call);
    const std::string bytes = saved_values::encode(call[1]);
    call.spend(bytes.size());
    stream.writeBytes(bytes);
    return endWrite(call, stream);
}

Value ces(Call& call) {
    Stream& stream = streamArgument(call);
    const Scheme before = stream.scheme();
    if (call.has(1)) {
        applyScheme(stream, schemeArgument(call, 1));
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
    return awaitRoom(call, stream, Value::boolean(before));
}

Value seek(Call& call) {
    SeekableStream& file = fileArgument(call);
    const qint64 offset = call.integer(1);
    const qint64 position = offset + (call.boolean(2) ? file.position() : 0);
    if (position < 0) {
        throwError(Error::ErrArgument, "that lies before the start of the file");
    }
    file.seek(position);
    return file.position();
}

Value timeout(Call& call) {
    return ioStateOf(call).timeout.exchange(call);
}

} // namespace

NativeModule ioModule() {
    return {
        "io",
        languageVersion,
        "Reading and writing files, the console, pipes and connections. `ces` is how a stream stores characters.",
        {
            {"append(path, ces=io.raw)", "Opens a file at its end, creating it if need be.",
             [](Call& call) { return openFile(call, Opening::Append, schemeArgument(call, 1)); }, readsAndWritesFile},
            {"avail(stream)", "How many bytes can be read without waiting.",
             [](Call& call) -> Value { return streamArgument(call).available(); }},
            {"ces(stream) | ces(stream, scheme)", "Returns the encoding, and with `scheme` then changes it.", ces},
            {"close(stream)", "Writes what is pending and closes the stream. The console stays open.", close},
            NativeFunction(
                "copy(dst, src, bytes=io.avail(src))",
                "Copies bytes as they are, and waits for those that have yet to come. ErrEof if they cannot.",
                copyBytes)
                .since(thirdVersion),
            {"create(path, ces=io.raw)", "Makes an empty file, in place of any that is there, to write and read.",
             [](Call& call) { return openFile(call, Opening::Create, schemeArgument(call, 1)); }, writesFile},
            {"flush(stream) | flush(stream, auto)",
             "Writes what is pending, and returns whether every write does that, which `auto` then changes.", flush},
            NativeFunction("format(pattern, ...)",
                           "Fills the values into the pattern's conversions, such as `%5d`, `%.2f` or `%s`.",
                           [](Call& call) -> Value { return call.newString(fillPattern(call, 0)); })
                .since(thirdVersion),
            {"open(path, rw=false, ces=io.raw)", "Opens a file to read, and with `rw` to write too.",
             [](Call& call) {
                 return openFile(call, call.boolean(1) ? Opening::Update : Opening::Read, schemeArgument(call, 2));
             },
             withForecast(readsAndWritesFile,
                          [](CallSite& site) { site.reads(0, site[1].mayBe<bool>(std::identity())); })},
            {"print(stream, ...)", "Writes values as text, with nothing between them.", print<false>},
            NativeFunction("printf(stream, pattern, ...)", "Writes what `io.format` would return.", printFormatted)
                .since(thirdVersion),
            {"println(stream, ...)", "Writes values as text, then CR LF.", print<true>},
            {"read(stream, len)", "Reads `len` characters, or as many as are left. Null at the end.", read<false>},
            {"readln(stream, len=256)", "Reads a line without its end, or `len` characters of it. Null at the end.",
             read<true>},
            {"readm(stream, old3rd=false)", "Reads a value that `io.writem` wrote. `old3rd` makes no difference here.",
             readm},
            {"seek(stream, pos, current=false)",
             "Moves to a byte, counting from the start or from the `current` one, and returns the position.", seek},
            {"size(stream)", "The file's size in bytes.",
             [](Call& call) -> Value { return fileArgument(call).size(); }},
            {"timeout() | timeout(ms)",
             "Returns how long reads and writes wait before ErrTimedOut, and with `ms` then changes it. 0 is for ever.",
             timeout},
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
            {.name = "bom",
             .value = double{byteOrderMark},
             .help = "The encoding that a byte-order mark at this point names, or else `io.raw`.",
             .version = thirdVersion},
        }};
}

} // namespace mshell

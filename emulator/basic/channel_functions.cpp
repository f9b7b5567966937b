#include "emulator/basic/file_functions.h"
#include "emulator/basic/web_channel.h"
#include "interpreter/basic/data_format.h"
#include "interpreter/basic/fault.h"
#include "interpreter/basic/keywords.h"

namespace mshell::basic {
namespace {

using Channels = std::array<std::shared_ptr<Channel>, 10>;

std::shared_ptr<Channel>& placeOf(const Call& call) {
    auto& channels = call.process().moduleState<Channels>();
    const std::int64_t number = call.integer(0);
    if (number < 0 || number >= std::ssize(channels)) {
        fail(Fault::InvalidChannel, "a channel is from 0 to 9, not " + std::to_string(number));
    }
    return channels.at(number);
}

Channel& channelOf(const Call& call) {
    constexpr std::size_t workPerCall = 500;
    call.spend(workPerCall);
    if (placeOf(call) == nullptr) {
        fail(Fault::ChannelNotOpen, "nothing is open on channel " + std::to_string(call.integer(0)));
    }
    return *placeOf(call);
}

bool isOutputMode(QStringView mode) {
    return mode.compare(u"OUTPUT", Qt::CaseInsensitive) == 0;
}

Value openChannel(Call& call) {
    if (placeOf(call) != nullptr) {
        fail(Fault::ChannelInUse, "CLOSE #" + std::to_string(call.integer(0)) + " must come first");
    }
    const QString mode = textArgument(call, 2);
    const bool isForOutput = isOutputMode(mode);
    if (!isForOutput && mode.compare(u"INPUT", Qt::CaseInsensitive) != 0) {
        fail(Fault::InvalidIoMode, R"(the mode is "INPUT" or "OUTPUT")");
    }
    if (const std::optional<QUrl> url = urlArgument(call, 1)) {
        return WebChannel::open(call, *url, isForOutput, [](Call& resumed, std::shared_ptr<Channel> channel) {
            placeOf(resumed) = std::move(channel);
            return Value();
        });
    }
    const PhonePath path = fileArgument(call, 1, isForOutput ? Access::Write : Access::Read);
    placeOf(call) = std::make_shared<FileChannel>(phoneOf(call).files(), path, isForOutput);
    return {};
}

void forecastOpen(CallSite& site) {
    if (site[2].mayBe<std::u16string>([](const std::u16string& mode) { return isOutputMode(mode); })) {
        forecastFile(site, 1, Access::Write);
    }
    if (site[2].mayBe<std::u16string>([](const std::u16string& mode) { return !isOutputMode(mode); })) {
        forecastFile(site, 1, Access::Read);
    }
}

Value closeChannel(Call& call) {
    channelOf(call);
    return std::exchange(placeOf(call), nullptr)->whenSettled(call, [](Call& /*call*/) { return Value(); });
}

Value closeAll(Call& call) {
    for (std::shared_ptr<Channel>& channel : call.process().moduleState<Channels>()) {
        if (channel != nullptr) {
            return std::exchange(channel, nullptr)->whenSettled(call, closeAll);
        }
    }
    return {};
}

/// They stay unread.
std::string_view nextBytes(Channel& channel, std::size_t count) {
    const std::string_view bytes = channel.peek(count);
    if (bytes.size() < count) {
        fail(Fault::Io, "this reads past the end of the file, from offset " + std::to_string(channel.position()));
    }
    return bytes;
}

Value getByte(Call& call) {
    Channel& channel = channelOf(call);
    const auto byte = static_cast<std::int8_t>(nextBytes(channel, 1).front());
    channel.skip(1);
    return byte;
}

Value inputValue(Call& call) {
    Channel& channel = channelOf(call);
    const auto type = static_cast<ValueType>(call.integer(1));
    const std::size_t size =
        type == ValueType::String ? data::stringSize(nextBytes(channel, data::lengthBytes)) : data::numberBytes;
    const std::string_view bytes = nextBytes(channel, size);
    const Value value = type == ValueType::String ? Value(call.newString(data::decodeString(bytes)))
                                                  : Value(data::decodeNumber(bytes, type == ValueType::Float));
    call.spend(size);
    channel.skip(size);
    return value;
}

Value movePosition(Call& call) {
    channelOf(call).seek(call.integer(1) < 0 ? INT64_MAX : call.integer(1));
    return {};
}

template <NativeBody Body>
Value whenSettled(Call& call) {
    return channelOf(call).whenSettled(call, Body);
}

Value writeTo(const Call& call, const std::string& bytes) {
    call.spend(bytes.size());
    channelOf(call).write(bytes);
    return {};
}

Value printValue(Call& call) {
    return writeTo(call, call[1].isString() ? data::encodeString(call.text(1))
                                            : data::encodeNumber(Number::unwrapped(call[1])));
}

} // namespace

NativeModule channelFunctions() {
    return {"",
            0,
            "",
            {
                {"OPEN(channel, file, mode)",
                 "",
                 openChannel,
                 {.sometimes = readsAndWritesFile.sometimes | CostComm, .forecast = forecastOpen}},
                {"CLOSE(channel)", "", closeChannel},
                {"closeChannels()", "", closeAll},
                {"NOTE(channel)", "", [](Call& call) -> Value { return channelOf(call).position(); }},
                {"POINT(channel, offset)", "", whenSettled<movePosition>},
                {"GET(channel)", "", whenSettled<getByte>},
                {"INPUT#(channel, type)", "", whenSettled<inputValue>},
                {"PUT(channel, byte)", "",
                 [](Call& call) { return writeTo(call, std::string(1, static_cast<char>(call.integer(1)))); }},
                {"PRINT#(channel, value)", "", printValue},
            }};
}

} // namespace mshell::basic

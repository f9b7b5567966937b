#include "emulator/basic/keypad.h"
#include "emulator/basic/phone_functions.h"

namespace mshell::basic {
namespace {

struct GameKey {
    int value;
    char32_t digit;
    std::optional<Key> key;
};

constexpr std::array<GameKey, 9> gameKeys{{
    {1, U'2', Key::Up},
    {2, U'8', Key::Down},
    {4, U'4', Key::Left},
    {8, U'6', Key::Right},
    {16, U'5', Key::Go},
    {32, U'1'},
    {64, U'3'},
    {128, U'7'},
    {256, U'9'},
}};

/// Nokia's codes count down from -1 in this order.
constexpr std::array keysWithCodes{Key::Up, Key::Down,     Key::Left,      Key::Right,
                                   Key::Go, Key::LeftSoft, Key::RightSoft, Key::Clear};

int midpCode(KeyId id) {
    const auto* found = std::ranges::find(keysWithCodes, id.key);
    return static_cast<int>(found == keysWithCodes.end() ? id.character : keysWithCodes.begin() - found - 1);
}

template <std::size_t Index>
int gameValue(KeyId id) {
    const GameKey& game = gameKeys[Index];
    return id.character == game.digit || id.key == game.key ? game.value : 0;
}

Keypad& keypadOf(const Call& call) {
    return call.process().moduleState<Keypad>(Script::of(call));
}

template <int (*ValueOf)(KeyId)>
Value reportKey(Call& call) {
    Keypad& keypad = keypadOf(call);
    const std::optional<KeyId> key = keypad.key();
    const int value = key ? ValueOf(*key) : 0;
    if (value != 0) {
        keypad.noteReported();
    }
    return value;
}

template <int (*ValueOf)(KeyId)>
Value lookAtKey(Call& call) {
    Script& script = Script::of(call);
    Keypad& keypad = keypadOf(call);
    // A debugger that looks must neither wait nor change what the program sees.
    if (script.phone().scheduler().isPaused()) {
        const std::optional<KeyId> key = keypad.key();
        return key ? ValueOf(*key) : 0;
    }
    if (!keypad.noteLook()) {
        return reportKey<ValueOf>(call);
    }
    const auto hasChanged = [&keypad, seen = keypad.changeCount()] { return keypad.changeCount() != seen; };
    return script.waitFor(call, {Wait::tr("a key"), script.deadlineAfter(1), hasChanged}, reportKey<ValueOf>);
}

} // namespace

Value pauseFor(Call& call, double milliseconds, const QString& what) {
    Script& script = Script::of(call);
    Keypad& keypad = keypadOf(call);
    // On the real clock a mere change of turns takes no time, so a loop of them still has to rest.
    if (milliseconds > 0 || script.phone().clock().isVirtual()) {
        keypad.noteRest();
    }
    return script.waitFor(call, {what, script.deadlineAfter(std::max(milliseconds, 0.0))},
                          [](Call& /*call*/) { return Value(); });
}

std::vector<NativeFunction> keyFunctions() {
    return {
        {"UP()", "", lookAtKey<gameValue<0>>},    {"DOWN()", "", lookAtKey<gameValue<1>>},
        {"LEFT()", "", lookAtKey<gameValue<2>>},  {"RIGHT()", "", lookAtKey<gameValue<3>>},
        {"FIRE()", "", lookAtKey<gameValue<4>>},  {"GAMEA()", "", lookAtKey<gameValue<5>>},
        {"GAMEB()", "", lookAtKey<gameValue<6>>}, {"GAMEC()", "", lookAtKey<gameValue<7>>},
        {"GAMED()", "", lookAtKey<gameValue<8>>}, {"INKEY()", "", lookAtKey<midpCode>},
    };
}

} // namespace mshell::basic

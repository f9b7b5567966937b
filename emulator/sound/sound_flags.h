#pragma once

/// The flags that say how a sound file is opened, with the values that scripts know: a mode, plus a codec if the mode
/// creates a file.
namespace mshell::sound_flags {

constexpr int readOnly = 0;
constexpr int rw = 1;
constexpr int wav = 2;
constexpr int au = 3;

constexpr int alaw = 0;
constexpr int mulaw = 16;
constexpr int pcm8 = 32;
constexpr int pcm16 = 48;
constexpr int ima = 64;

constexpr int modeOf(int flags) {
    return flags & 15;
}

constexpr int codecOf(int flags) {
    return flags & ~15;
}

constexpr bool writes(int flags) {
    return modeOf(flags) != readOnly;
}

constexpr bool creates(int flags) {
    return modeOf(flags) == wav || modeOf(flags) == au;
}

} // namespace mshell::sound_flags

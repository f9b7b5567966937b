#pragma once

#include <QtGlobal>

#include <optional>

namespace mshell {

/// Where the encoded blocks of an ADPCM file lie. libsndfile does not tell, and only copying them as they are loses
/// nothing.
struct AdpcmBlocks {
    qint64 offset = 0;
    int bytes = 0;
    int frames = 0;
};

/// Reads the header of an open file without moving its offset. Nothing unless it is IMA in WAV or G.721 in AU, in the
/// usual byte order.
std::optional<AdpcmBlocks> findAdpcmBlocks(int descriptor);

} // namespace mshell

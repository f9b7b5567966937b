#include "emulator/sound/adpcm_blocks.h"

#include <QByteArray>
#include <QtEndian>

#include <unistd.h>

namespace mshell {
namespace {

constexpr quint32 auEncodingG721 = 23;
constexpr quint16 wavFormatIma = 0x11;
constexpr int mostWavChunks = 100;

/// What lies past the end of the file reads as zeros.
QByteArray bytesAt(int descriptor, qint64 offset, int count) {
    QByteArray bytes(count, 0);
    return ::pread(descriptor, bytes.data(), count, offset) < 0 ? QByteArray(count, 0) : bytes;
}

std::optional<AdpcmBlocks> findInWav(int descriptor) {
    AdpcmBlocks blocks;
    qint64 offset = 12;
    for (int index = 0; index < mostWavChunks; ++index) {
        const QByteArray chunk = bytesAt(descriptor, offset, 28);
        const char* body = chunk.data() + 8;
        if (chunk.startsWith("fmt ") && qFromLittleEndian<quint16>(body) == wavFormatIma) {
            blocks.bytes = qFromLittleEndian<quint16>(body + 12);
            blocks.frames = qFromLittleEndian<quint16>(body + 18);
        } else if (chunk.startsWith("data")) {
            blocks.offset = offset + 8;
            return blocks.frames > 0 ? std::optional(blocks) : std::nullopt;
        }
        const qint64 size = qFromLittleEndian<quint32>(chunk.data() + 4);
        offset += 8 + size + size % 2;
    }
    return std::nullopt;
}

} // namespace

std::optional<AdpcmBlocks> findAdpcmBlocks(int descriptor) {
    const QByteArray start = bytesAt(descriptor, 0, 16);
    if (start.startsWith(".snd") && qFromBigEndian<quint32>(start.data() + 12) == auEncodingG721) {
        // G.721 is one unbroken stream. These are the portions in which libsndfile reads and writes it.
        return AdpcmBlocks{.offset = qFromBigEndian<quint32>(start.data() + 4), .bytes = 60, .frames = 120};
    }
    return start.startsWith("RIFF") ? findInWav(descriptor) : std::nullopt;
}

} // namespace mshell

#pragma once

#include "emulator/files/stream.h"

#include <QString>

namespace mshell {

/// A stream that holds bytes, and turns characters into them and back by its scheme.
class ByteStream : public Stream {
public:
    /// What reading a line does with the LF of a CR LF. One that is left, or that comes late, is an ordinary character
    /// unless a line is read next.
    enum class LineFeed { Taken, Left };

    std::optional<std::u16string> read(qint64 count, bool stopsAtLineEnd) override;
    void write(std::u16string_view text) override;
    Scheme scheme() override;
    void setScheme(Scheme scheme) override;
    /// Lets a byte-order mark at the start of what is read next choose the scheme. Until then, and with none, it is
    /// raw.
    void expectMark();

    /// Whether that many bytes can be read now, or no more will come.
    virtual bool canReadBytes(std::size_t count) = 0;
    /// The next bytes, or as many as there are. They stay unread.
    virtual std::string_view peekBytes(std::size_t count) = 0;
    virtual void skipBytes(std::size_t count) = 0;
    virtual void writeBytes(std::string_view bytes) = 0;
    /// As `skipBytes`, for a reader that has taken them as they are, and not as characters.
    void takeBytes(std::size_t count);

protected:
    explicit ByteStream(Scheme scheme, LineFeed lineFeed = LineFeed::Taken) : scheme_(scheme), lineFeed_(lineFeed) {}

    /// Throws ErrBadHandle if it has been closed.
    virtual void requireOpen() const = 0;
    /// Tells the user where the next byte is.
    virtual QString place() const = 0;

    /// Whether `read` would find all that it wants in the bytes that are there now.
    bool holds(qint64 count, bool stopsAtLineEnd);
    /// Writes the first half of a surrogate pair whose second will not come.
    void endSurrogate();
    /// Forgets the rest of a surrogate pair or a line end of which only the start has been read.
    void forgetHalfRead();

private:
    struct Character {
        char32_t code = 0;
        /// 0 if there is no more.
        int bytes = 0;
    };

    Character firstCharacterOf(std::string_view bytes) const;
    Character peekCharacter();
    /// Returns false if it takes more bytes to tell whether the expected mark is there.
    bool readMark();
    /// Returns whether there was one.
    bool skipLineFeed();

    Scheme scheme_;
    LineFeed lineFeed_;
    bool expectsMark_ = false;
    /// The last line ended in a CR, and no LF has been taken since.
    bool isWithinLineEnd_ = false;
    /// In UTF-8 a surrogate pair is one sequence, of which a script may read or write half at a time.
    char16_t unreadSurrogate_ = 0;
    char16_t unwrittenSurrogate_ = 0;
};

/// A stream whose bytes are all there, with a position among them.
class SeekableStream : public ByteStream {
public:
    bool canRead(qint64 /*count*/, bool /*stopsAtLineEnd*/) override { return true; }
    bool canReadBytes(std::size_t /*count*/) override { return true; }

    virtual qint64 size() = 0;
    virtual qint64 position() const = 0;
    /// It stops at the end.
    virtual void seek(qint64 position) = 0;

protected:
    using ByteStream::ByteStream;
};

} // namespace mshell

#pragma once

#include "emulator/files/stream.h"

#include <QString>

namespace mshell {

/// A stream that holds bytes, and turns characters into them and back by its scheme.
class ByteStream : public Stream {
public:
    std::optional<std::u16string> read(qint64 count, bool stopsAtLineEnd) override;
    void write(std::u16string_view text) override;
    Scheme scheme() override;
    void setScheme(Scheme scheme) override;

    /// Whether that many bytes can be read now, or no more will come.
    virtual bool canReadBytes(std::size_t count) = 0;
    /// The next bytes, or as many as there are. They stay unread.
    virtual std::string_view peekBytes(std::size_t count) = 0;
    virtual void skipBytes(std::size_t count) = 0;
    virtual void writeBytes(std::string_view bytes) = 0;

protected:
    explicit ByteStream(Scheme scheme) : scheme_(scheme) {}

    /// Throws ErrBadHandle if it has been closed.
    virtual void requireOpen() const = 0;
    /// Tells the user where the next byte is.
    virtual QString place() const = 0;

    /// Whether `read` would find all that it wants in the bytes that are there now.
    bool holds(qint64 count, bool stopsAtLineEnd);
    /// Writes the first half of a surrogate pair whose second will not come.
    void endSurrogate();
    void forgetUnreadSurrogate() { unreadSurrogate_ = 0; }

private:
    struct Character {
        char32_t code = 0;
        /// 0 if there is no more.
        int bytes = 0;
    };

    Character firstCharacterOf(std::string_view bytes) const;
    Character peekCharacter();

    Scheme scheme_;
    /// In UTF-8 a surrogate pair is one sequence, of which a script may read or write half at a time.
    char16_t unreadSurrogate_ = 0;
    char16_t unwrittenSurrogate_ = 0;
};

} // namespace mshell

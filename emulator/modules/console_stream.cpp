#include "emulator/modules/console_stream.h"

#include "emulator/modules/binding.h"

namespace mshell {

qint64 ConsoleStream::available() {
    while (const auto line = script_.view().console().takeLine()) {
        unread_ += *line + u'\n';
    }
    return unread_.size();
}

bool ConsoleStream::canRead(qint64 count, bool stopsAtLineEnd) {
    return available() >= count || (stopsAtLineEnd && !unread_.isEmpty());
}

std::optional<std::u16string> ConsoleStream::read(qint64 count, bool stopsAtLineEnd) {
    const qsizetype lineEnd = stopsAtLineEnd ? QStringView(unread_).left(count).indexOf(u'\n') : -1;
    const qsizetype length = lineEnd >= 0 ? lineEnd : count;
    std::u16string text(unitsOf(QStringView(unread_).left(length)));
    unread_.remove(0, length + (lineEnd >= 0 ? 1 : 0));
    return text;
}

void ConsoleStream::setAwaited(bool isAwaited) {
    script_.view().console().setReading(isAwaited);
}

void ConsoleStream::write(std::u16string_view text) {
    script_.write(text);
}

void ConsoleStream::setScheme(Scheme /*scheme*/) {
    throwError(Error::ErrAccessDenied, "the console's encoding cannot be changed");
}

} // namespace mshell

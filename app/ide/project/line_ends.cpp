#include "app/ide/project/line_ends.h"

namespace mshell {

LineEnds LineEnds::of(std::string_view text) {
    LineEnds found;
    for (std::size_t i = 0; i < text.size() && !found.areMixed; ++i) {
        if (text[i] != '\r' && text[i] != '\n') {
            continue;
        }
        QsciScintilla::EolMode kind = text[i] == '\n' ? QsciScintilla::EolUnix : QsciScintilla::EolMac;
        if (text.substr(i).starts_with("\r\n")) {
            kind = QsciScintilla::EolWindows;
            ++i;
        }
        found.first = found.first.value_or(kind);
        found.areMixed = kind != found.first;
    }
    return found;
}

std::string withLineEnds(std::string_view text, QsciScintilla::EolMode mode) {
    const char* end = mode == QsciScintilla::EolWindows ? "\r\n" : mode == QsciScintilla::EolMac ? "\r" : "\n";
    QByteArray bytes(text.data(), std::ssize(text));
    return bytes.replace("\r\n", "\n").replace('\r', '\n').replace('\n', end).toStdString();
}

} // namespace mshell

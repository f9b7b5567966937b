#include "emulator/recorder/file_notes.h"

#include "emulator/recorder/m_literal.h"

namespace mshell {

FileNotes::FileNotes(Drives& drives) : drives_(drives), atStart_(take()) {}

FileNotes::Snapshot FileNotes::take() const {
    Snapshot snapshot;
    for (const QChar letter : Drives::letters) {
        if (letter != Drives::romLetter) {
            gather(drives_.locate(PhonePath(letter)), snapshot);
        }
    }
    return snapshot;
}

void FileNotes::gather(const DriveEntry& directory, Snapshot& snapshot) const {
    for (const DriveEntry& entry : drives_.list(directory)) {
        if (++snapshot.entries > mostEntries) {
            return;
        }
        if (entry.isDirectory()) {
            gather(entry, snapshot);
            continue;
        }
        File& file = snapshot.files[entry.path.text().toCaseFolded()] = {entry.path};
        if (QFile host(entry.target); snapshot.bytes + entry.size <= mostBytes && host.open(QFile::ReadOnly)) {
            file.bytes = host.read(entry.size);
            snapshot.bytes += entry.size;
        }
    }
}

void FileNotes::addTo(Notes& notes) const {
    const Snapshot atEnd = take();
    for (const auto& [key, file] : atEnd.files) {
        if (drives_.isMounted(file.path) && !atStart_.files.contains(key) && atStart_.entries <= mostEntries) {
            const QString path = file.path.names().mid(PhonePath::documents().names().size()).join(u'\\');
            notes.addSetUp({"files.delete(" + stringLiteral(path) + u')', Transcript::Group::Files});
        }
    }
    for (const auto& [key, file] : atStart_.files) {
        const auto now = atEnd.files.find(key);
        const bool isInCopy =
            drives_.isMounted(file.path) && now != atEnd.files.end() && now->second.bytes == file.bytes;
        // The properties have statements of their own.
        if (!file.bytes || isInCopy || file.path == PhonePath::application().child("mShell.prp")) {
            continue;
        }
        const QString stored = notes.newFileName("files", u'/' + file.path.name());
        const QString directory = stringLiteral(file.path.parent().text());
        const QString making = file.path.parent().isFixed() ? QString() : "files.mkdir(" + directory + ", true);\n";
        notes.addSetUp({.code = making + "files.copy(" + Notes::pathLiteral(stored) + ", " + directory + u')',
                        .group = Transcript::Group::Files,
                        .files = {{stored, *file.bytes}}});
    }
}

} // namespace mshell

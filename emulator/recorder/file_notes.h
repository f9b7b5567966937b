#pragma once

#include "emulator/recorder/transcript.h"

namespace mshell {

/// Notes as set-up the files that the test's phone would lack or have otherwise: those on the phone's own drives, and
/// those of the document folder that the scripts change while they are recorded.
class FileNotes {
public:
    /// Files past these limits are left out.
    static constexpr int mostEntries = 2000;
    static constexpr qint64 mostBytes = qint64{16} << 20;

    explicit FileNotes(Drives& drives);

    /// When the recording ends.
    void addTo(Notes& notes) const;

private:
    struct File {
        PhonePath path;
        /// None if it is too large.
        std::optional<QByteArray> bytes;
    };
    struct Snapshot {
        /// By the path's folded text.
        std::map<QString, File> files;
        int entries = 0;
        qint64 bytes = 0;
    };

    Snapshot take() const;
    void gather(const DriveEntry& directory, Snapshot& snapshot) const;

    Drives& drives_;
    Snapshot atStart_;
};

} // namespace mshell

#pragma once

#include "emulator/recorder/data_notes.h"
#include "emulator/recorder/file_notes.h"
#include "emulator/recorder/input_notes.h"
#include "emulator/recorder/place_notes.h"

namespace mshell {

/// Watches a phone on which no script runs yet, and notes all that a person then does to it. Moves and routes are
/// noted by the cells that they lead to, so the test needs no table of cells.
class Recorder : public QObject {
public:
    /// Throws ScriptError or UserError if the phone's data cannot be read.
    explicit Recorder(Phone& phone);

    /// The person is about to start a script from outside the phone.
    void noteStart(const QString& name, const QString& arguments);
    Transcript finish();

private:
    void noteDevice();
    void noteReception();
    void note(const Event& event);

    Phone& phone_;
    Transcript transcript_;
    Notes notes_{phone_, transcript_};
    DataNotes data_{phone_, notes_};
    FileNotes files_{phone_.drives()};
    InputNotes input_{phone_, notes_};
    PlaceNotes place_{phone_, notes_};
    Reception reception_;
};

} // namespace mshell

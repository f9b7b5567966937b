#pragma once

#include "app/ide/workbench.h"
#include "emulator/recorder/test_writer.h"

namespace mshell {

class Recorder;
class RunPart;

/// Adds Record to the window: it runs the script, notes what the user does until Record or Stop is pressed, and opens
/// the test that comes of it.
class RecordPart : public QObject {
    Q_OBJECT

public:
    RecordPart(const Workbench& bench, RunPart& runs);
    ~RecordPart() override;

private:
    void begin();
    void watch(const QString& folder);
    void end();
    void keep(const TestWriter::Test& test, const QString& path);
    void showState();

    Workbench bench_;
    RunPart& runs_;
    QAction* action_;
    QString folder_;
    std::unique_ptr<Recorder> recorder_;
    TestWriter* writer_ = nullptr;
};

} // namespace mshell

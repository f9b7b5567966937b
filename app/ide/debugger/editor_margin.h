#pragma once

#include "app/ide/debugger/inspection.h"

namespace mshell {

class Editor;

/// Attaches the debugger to one editor: the breakpoints in its margin, which follow the edits, the line of the chosen
/// frame, and values on hover. It is the editor's child, and may be deleted before it. Lines count from 1.
class EditorMargin : public QObject {
    Q_OBJECT

public:
    EditorMargin(Editor& editor, Inspection& inspection);
    /// Edits that were not saved are gone, so the breakpoints go back to their lines in the file.
    ~EditorMargin() override;

    const QString& file() const { return file_; }
    void toggleBreakpoint(int line);
    void editBreakpoint(int line);
    /// The selection if it lies at this offset, or else the variable there.
    QString expressionAt(std::uint32_t offset) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void defineMarkers();
    void showBreakpoints();
    void showFrame();
    void followEdit();
    void followRename();
    void offerMenu(int line);
    QString hoverText(std::uint32_t offset) const;

    Editor& editor_;
    Inspection& inspection_;
    Breakpoints& breakpoints_;
    QString file_;
    /// Scintilla's handle for each breakpoint's marker, by id.
    std::map<int, int> markers_;
    /// Each breakpoint's line when the text was last as saved. Empty while it still is.
    std::map<int, int> savedLines_;
    bool isFollowingEdit_ = false;
};

} // namespace mshell

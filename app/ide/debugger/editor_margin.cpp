#include "app/ide/debugger/editor_margin.h"

#include "app/ide/debugger/breakpoint_dialog.h"
#include "app/ide/debugger/breakpoint_look.h"
#include "app/ide/editor/editor.h"
#include "app/ide/look/icons.h"
#include "app/ide/look/theme.h"
#include "emulator/phone/phone_error.h"

#include <QFileInfo>
#include <QHelpEvent>
#include <QMenu>
#include <QPointer>
#include <QToolTip>

namespace mshell {
namespace {

constexpr int debuggerMargin = 1;
/// After the markers of the breakpoints, so that they are drawn over those.
enum FrameMarker { InnermostArrow = breakpointIcons.size(), OuterArrow, InnermostLine, OuterLine };

} // namespace

EditorMargin::EditorMargin(Editor& editor, Inspection& inspection)
    : QObject(&editor), editor_(editor), inspection_(inspection), breakpoints_(inspection.debugger().breakpoints()),
      file_(sourceIdentity(editor.sourcePath())) {
    editor.setMarginSensitivity(debuggerMargin, true);
    editor.SendScintilla(Editor::SCI_SETMARGINCURSORN, debuggerMargin, long{Editor::SC_CURSORARROW});
    editor.setHoverProvider(
        [self = QPointer(this)](long offset) { return self ? self->hoverText(offset) : QString(); });
    editor.viewport()->installEventFilter(this);
    defineMarkers();
    showBreakpoints();
    showFrame();

    connect(&editor, &Editor::lookChanged, this, &EditorMargin::defineMarkers);
    connect(&editor, qOverload<>(&Editor::SCN_ZOOM), this, &EditorMargin::defineMarkers);
    connect(&editor, &Editor::textChanged, this, &EditorMargin::followEdit);
    connect(&editor, &Editor::fileChanged, this, &EditorMargin::followRename);
    connect(&editor, &Editor::modificationChanged, this, [this](bool isModified) {
        if (!isModified) {
            savedLines_.clear();
        }
    });
    connect(&editor, &Editor::marginClicked, this, [this](int margin, int line) {
        if (margin == debuggerMargin) {
            toggleBreakpoint(line + 1);
        }
    });
    connect(&breakpoints_, &Breakpoints::changed, this, &EditorMargin::showBreakpoints);
    connect(&inspection, &Inspection::frameChanged, this, &EditorMargin::showFrame);
}

EditorMargin::~EditorMargin() {
    breakpoints_.disconnect(this);
    const bool hasFile = QFileInfo::exists(file_);
    for (Breakpoint breakpoint : breakpoints_.inFile(file_)) {
        if (!hasFile) {
            breakpoints_.remove(breakpoint.id);
        } else if (savedLines_.contains(breakpoint.id)) {
            breakpoint.spec.line = savedLines_[breakpoint.id];
            breakpoints_.change(breakpoint.id, breakpoint.spec);
        }
    }
}

void EditorMargin::defineMarkers() {
    const int size = editor_.textHeight(0) - 2;
    editor_.setMarginWidth(debuggerMargin, size + 4);
    const auto define = [&](const char* icon, int marker) {
        editor_.markerDefine(themedIcon(icon).pixmap(QSize(size, size), 1).toImage(), marker);
    };
    for (int marker = 0; const char* icon : breakpointIcons) {
        define(icon, marker++);
    }
    define("frame_innermost", InnermostArrow);
    define("frame_outer", OuterArrow);
    for (const auto& [marker, tone] : {std::pair{InnermostLine, Tone::Warning}, {OuterLine, Tone::Success}}) {
        const QPalette& palette = editor_.palette();
        // Translucent, since the cursor's line would hide a plain background.
        QColor color = colorOf(tone, palette);
        color.setAlpha(48);
        editor_.markerDefine(Editor::Background, marker);
        editor_.setMarkerBackgroundColor(color, marker);
    }
}

void EditorMargin::showBreakpoints() {
    if (isFollowingEdit_) {
        return;
    }
    for (const auto& entry : std::exchange(markers_, {})) {
        editor_.markerDeleteHandle(entry.second);
    }
    for (const Breakpoint& breakpoint : breakpoints_.inFile(file_)) {
        const int line = std::min(breakpoint.spec.line, editor_.lines());
        markers_[breakpoint.id] = editor_.markerAdd(line - 1, iconIndexOf(breakpoint));
    }
}

void EditorMargin::showFrame() {
    for (const FrameMarker marker : {InnermostArrow, OuterArrow, InnermostLine, OuterLine}) {
        editor_.markerDeleteAll(marker);
    }
    if (const auto id = inspection_.frame()) {
        if (const Debugger::Frame frame = inspection_.debugger().frame(*id); frame.file == file_) {
            editor_.markerAdd(frame.position.line - 1, id->level == 0 ? InnermostArrow : OuterArrow);
            editor_.markerAdd(frame.position.line - 1, id->level == 0 ? InnermostLine : OuterLine);
        }
    }
}

void EditorMargin::followEdit() {
    std::vector<std::pair<Breakpoint, int>> placed;
    for (const auto& [id, marker] : markers_) {
        placed.emplace_back(*breakpoints_.find(id), editor_.markerLine(marker) + 1);
    }
    // Scintilla has moved the markers, and they must stay there while the breakpoints catch up one by one.
    isFollowingEdit_ = true;
    if (Debugger& debugger = inspection_.debugger(); !debugger.scripts().empty()) {
        debugger.setEditedText(file_, editor_.contents());
    }
    std::set<int> taken;
    for (auto& [breakpoint, line] : placed) {
        savedLines_.try_emplace(breakpoint.id, breakpoint.spec.line);
        breakpoint.spec.line = line > 0 ? line : breakpoint.spec.line;
        if (taken.insert(breakpoint.spec.line).second) {
            breakpoints_.change(breakpoint.id, breakpoint.spec);
        } else {
            breakpoints_.remove(breakpoint.id);
        }
    }
    isFollowingEdit_ = false;
    if (!editor_.isModified()) {
        savedLines_.clear();
    }
    showBreakpoints();
}

void EditorMargin::followRename() {
    const QString previous = std::exchange(file_, sourceIdentity(editor_.sourcePath()));
    if (const std::vector<Breakpoint> own = breakpoints_.inFile(previous); previous != file_ && !own.empty()) {
        std::vector<BreakpointSpec> specs;
        std::ranges::transform(own, std::back_inserter(specs), &Breakpoint::spec);
        breakpoints_.replace(previous, {});
        breakpoints_.replace(file_, specs);
    }
    showBreakpoints();
}

void EditorMargin::toggleBreakpoint(int line) {
    if (!breakpoints_.at(file_, line)) {
        breakpoints_.add(file_, {line});
        return;
    }
    // Binding may have moved several onto one line.
    while (const auto breakpoint = breakpoints_.at(file_, line)) {
        breakpoints_.remove(breakpoint->id);
    }
}

void EditorMargin::editBreakpoint(int line) {
    (new BreakpointDialog(breakpoints_, file_, line, &editor_))->open();
}

void EditorMargin::offerMenu(int line) {
    auto* menu = new QMenu(&editor_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::optional<Breakpoint> breakpoint = breakpoints_.at(file_, line);
    menu->addAction(breakpoint ? tr("&Remove Breakpoint") : tr("&Add Breakpoint"), this,
                    [this, line] { toggleBreakpoint(line); });
    menu->addAction(tr("&Condition, Hit Count or Log Message…"), this, [this, line] { editBreakpoint(line); });
    if (breakpoint) {
        const bool isEnabled = breakpoint->spec.isEnabled;
        menu->addAction(isEnabled ? tr("&Disable Breakpoint") : tr("&Enable Breakpoint"), this,
                        [this, isEnabled, id = breakpoint->id] { breakpoints_.setEnabled(id, !isEnabled); });
    }
    menu->popup(QCursor::pos());
}

bool EditorMargin::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isMenu = event->type() == QEvent::ContextMenu;
    if (!isMenu && event->type() != QEvent::ToolTip) {
        return false;
    }
    const QPoint point =
        isMenu ? static_cast<QContextMenuEvent*>(event)->pos() : static_cast<QHelpEvent*>(event)->pos();
    if (point.x() >= editor_.marginWidth(0) + editor_.marginWidth(debuggerMargin)) {
        return false;
    }
    const int line = editor_.lineAt(editor_.SendScintilla(Editor::SCI_POSITIONFROMPOINT, 0UL, long{point.y()})) + 1;
    if (isMenu) {
        offerMenu(line);
        return true;
    }
    const QString summary = summaryOf(breakpoints_.at(file_, line).value_or(Breakpoint()));
    QToolTip::showText(editor_.viewport()->mapToGlobal(point),
                       summary.isEmpty() ? QString() : Qt::convertFromPlainText(summary));
    return true;
}

QString EditorMargin::expressionAt(std::uint32_t offset) const {
    const auto ask = [this](unsigned message) { return static_cast<std::uint32_t>(editor_.SendScintilla(message)); };
    if (editor_.hasSelectedText() && offset >= ask(Editor::SCI_GETSELECTIONSTART) &&
        offset <= ask(Editor::SCI_GETSELECTIONEND)) {
        return editor_.selectedText().trimmed();
    }
    if (!inspection_.frame()) {
        return {};
    }
    const Span line = editor_.lineSpan(editor_.lineAt(offset));
    return inspection_.debugger().variableAt(*inspection_.frame(), editor_.view(line), offset - line.begin);
}

QString EditorMargin::hoverText(std::uint32_t offset) const {
    Debugger& debugger = inspection_.debugger();
    const std::optional<FrameId> frame = inspection_.frame();
    const QString expression = frame && debugger.frame(*frame).file == file_ ? expressionAt(offset) : QString();
    try {
        const auto variable = debugger.variables().evaluate(frame.value_or(FrameId()), expression, SnippetKind::Lookup);
        return QString("<code style='white-space: pre-wrap'><b>%1</b> = %2</code>")
            .arg(expression.toHtmlEscaped(), variable.value().value.toHtmlEscaped());
    } catch (const UserError&) {
        // It means nothing in this frame.
        return {};
    }
}

} // namespace mshell

#include "app/ide/editor/editor_part.h"

#include "app/ide/editor/highlighter.h"
#include "app/ide/editor/line_edits.h"
#include "app/ide/editor/outline_dock.h"
#include "app/ide/editor/problems_dock.h"
#include "app/ide/editor/reference_window.h"
#include "app/ide/editor/renumber_dialog.h"
#include "app/ide/editor/symbol_text.h"
#include "app/ide/editor/version_button.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "app/ide/run/run_controller.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QStatusBar>

namespace mshell {
namespace {

auto sending(unsigned message) {
    return [message](const Editor& editor) { editor.SendScintilla(message); };
}

void goToPartner(Editor& editor) {
    const std::vector<Span> partners = partnersAtCursor(editor);
    const auto next = std::ranges::find_if(partners, [&](Span span) { return span.begin > editor.cursorOffset(); });
    if (!partners.empty()) {
        editor.goTo(editor.positionOf((next != partners.end() ? *next : partners.front()).begin));
    }
}

void foldAtCursor(Editor& editor) {
    int line = editor.lineAt(editor.cursorOffset());
    const bool isHeader = (editor.SendScintilla(Editor::SCI_GETFOLDLEVEL, line) & Editor::SC_FOLDLEVELHEADERFLAG) != 0;
    if (!isHeader || editor.SendScintilla(Editor::SCI_GETFOLDEXPANDED, line) == 0) {
        line = editor.SendScintilla(Editor::SCI_GETFOLDPARENT, line);
    }
    if (line >= 0) {
        editor.goTo(editor.positionOf(std::min(editor.cursorOffset(), editor.lineSpan(line).end)));
        editor.SendScintilla(Editor::SCI_FOLDLINE, line, Editor::SC_FOLDACTION_CONTRACT);
    }
}

void unfoldAtCursor(Editor& editor) {
    editor.SendScintilla(Editor::SCI_FOLDLINE, editor.lineAt(editor.cursorOffset()), Editor::SC_FOLDACTION_EXPAND);
}

void askToRenumber(Editor& editor) {
    (new RenumberDialog(editor, *languageOrUsual(editor.sourcePath()).numbering()))->open();
}

void toggleAllFolds(Editor& editor) {
    const bool isAllOpen = editor.SendScintilla(Editor::SCI_GETALLLINESVISIBLE) != 0;
    editor.SendScintilla(Editor::SCI_FOLDALL,
                         isAllOpen ? Editor::SC_FOLDACTION_CONTRACT : Editor::SC_FOLDACTION_EXPAND);
}

} // namespace

EditorPart::EditorPart(const Workbench& bench)
    : bench_(bench), analyst_(bench.tabs, bench.controller.phone().loader()), completer_(analyst_, bench.frame),
      navigator_(bench.tabs, analyst_), problems_(bench, analyst_, navigator_), outline_(new OutlineDock(&bench.frame)),
      position_(new QLabel(&bench.frame)) {
    bench.frame.addDock(outline_, Frame::Place::LowerSidebar);
    position_->setObjectName("cursorPosition");
    position_->setContentsMargins(8, 0, 8, 0);
    // First after the notices.
    bench.frame.statusBar()->insertPermanentWidget(1, position_);
    auto* version = new VersionButton(bench, analyst_);
    bench.frame.statusBar()->insertPermanentWidget(1, version);
    connect(version, &VersionButton::locationChosen, &navigator_, &Navigator::goTo);
    addClipboardActions();
    addCodeActions();
    addNavigationActions();
    addViewActions();

    setZoom(bench.frame.settings().value("editor/zoom").toInt());
    for (Editor* editor : bench.tabs.editors()) {
        attach(*editor);
    }
    showState();
    connect(&bench.tabs, &EditorTabs::opened, this, &EditorPart::attach);
    connect(&bench.tabs, &EditorTabs::stateChanged, this, &EditorPart::showState);
    connect(&bench.tabs, &EditorTabs::currentChanged, this, &EditorPart::showOutline);
    connect(&analyst_, &Analyst::settled, this, &EditorPart::showOutline);
    connect(outline_, &OutlineDock::chosen, this, &EditorPart::goToOutlined);
    connect(&navigator_, &Navigator::notice, &bench.frame, &Frame::notify);
    connect(&navigator_, &Navigator::referenceWanted, this,
            [this](const CodeSymbol& symbol) { openReference().turnTo(symbol); });
    // A module that is not open may have come, gone or changed.
    connect(&bench.project, &Project::filesChanged, &analyst_, &Analyst::reconsiderAll);
    connect(qApp, &QApplication::applicationStateChanged, &analyst_, &Analyst::reconsiderAll);
}

QAction* EditorPart::addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys,
                                const Command& command) {
    QAction* action = menu.addAction(text, this, [this, command] { command(bench_.tabs.current()); });
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    bench_.tabs.addAction(action);
    return action;
}

void EditorPart::addClipboardActions() {
    QMenu& menu = bench_.frame.menu(Frame::Menu::Edit);
    QAction* undo = addCommand(menu, tr("&Undo"), {QKeySequence::Undo}, &Editor::undo);
    QAction* redo = addCommand(menu, tr("&Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, &Editor::redo);
    menu.addSeparator();
    contextActions_ << addCommand(menu, tr("Cu&t"), {QKeySequence::Cut}, &Editor::cut)
                    << addCommand(menu, tr("&Copy"), {QKeySequence::Copy}, &Editor::copy)
                    << addCommand(menu, tr("&Paste"), {QKeySequence::Paste}, &Editor::paste) << nullptr;
    addCommand(menu, tr("Select &All"), {QKeySequence::SelectAll}, sending(Editor::SCI_SELECTALL));
    // They are dimmed only for show, so that their keys never depend on a menu having been opened.
    const auto dim = [this, undo, redo](bool isShown) {
        undo->setEnabled(!isShown || bench_.tabs.current().isUndoAvailable());
        redo->setEnabled(!isShown || bench_.tabs.current().isRedoAvailable());
    };
    connect(&menu, &QMenu::aboutToShow, this, [dim] { dim(true); });
    connect(&menu, &QMenu::aboutToHide, this, [dim] { dim(false); });
}

void EditorPart::addCodeActions() {
    QMenu& menu = bench_.frame.menu(Frame::Menu::Edit);
    menu.addSeparator();
    const QList<QAction*> changing{
        addCommand(menu, tr("Toggle Co&mment"), {Qt::CTRL | Qt::Key_Slash}, toggleComment),
        addCommand(menu, tr("F&ormat"), {Qt::CTRL | Qt::Key_I}, [this](Editor& editor) { format(editor); })};
    renumber_ = addCommand(menu, tr("Renum&ber…"), {Qt::CTRL | Qt::ALT | Qt::Key_N}, askToRenumber);
    contextActions_ << changing << renumber_ << nullptr;
    codeActions_ << changing
                 << addCommand(menu, tr("&Suggest Completions"), {Qt::CTRL | Qt::Key_Space},
                               [this](Editor& editor) { completer_.complete(editor); })
                 << addCommand(menu, tr("Sho&w Parameters"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Space},
                               [this](Editor& editor) { completer_.showCallTip(editor); });

    QMenu& lines = *menu.addMenu(tr("Lines"));
    addCommand(lines, tr("Move &Up"), {Qt::ALT | Qt::Key_Up}, sending(Editor::SCI_MOVESELECTEDLINESUP));
    addCommand(lines, tr("Move &Down"), {Qt::ALT | Qt::Key_Down}, sending(Editor::SCI_MOVESELECTEDLINESDOWN));
    addCommand(lines, tr("Du&plicate"), {Qt::CTRL | Qt::Key_D}, sending(Editor::SCI_SELECTIONDUPLICATE));
    addCommand(lines, tr("De&lete"), {Qt::CTRL | Qt::SHIFT | Qt::Key_K}, sending(Editor::SCI_LINEDELETE));

    QMenu& folding = *menu.addMenu(tr("Fol&ding"));
    codeActions_ << addCommand(folding, tr("&Fold"), {Qt::CTRL | Qt::Key_BracketLeft}, foldAtCursor)
                 << addCommand(folding, tr("&Unfold"), {Qt::CTRL | Qt::Key_BracketRight}, unfoldAtCursor)
                 << addCommand(folding, tr("Fold or Unfold &All"), {}, toggleAllFolds);
}

void EditorPart::addNavigationActions() {
    QMenu& menu = *bench_.frame.menu(Frame::Menu::Edit).addMenu(tr("&Jump"));
    QAction* definition =
        addCommand(menu, tr("Go to &Definition"), {Qt::Key_F2}, [this](Editor&) { navigator_.goToDefinition(); });
    codeActions_ << definition
                 << addCommand(menu, tr("Go to &Matching Bracket or Word"), {Qt::CTRL | Qt::Key_Backslash},
                               goToPartner);
    QAction* back = addCommand(menu, tr("&Back"), {Qt::ALT | Qt::Key_Left}, [this](Editor&) { navigator_.goBack(); });
    QAction* forward =
        addCommand(menu, tr("&Forward"), {Qt::ALT | Qt::Key_Right}, [this](Editor&) { navigator_.goForward(); });
    const auto followHistory = [this, back, forward] {
        back->setEnabled(navigator_.canGoBack());
        forward->setEnabled(navigator_.canGoForward());
    };
    followHistory();
    connect(&navigator_, &Navigator::historyChanged, this, followHistory);
    menu.addSeparator();
    menu.addAction(tr("&Next Problem"), Qt::Key_F8, this, [this] { problems_.goToNext(true); });
    menu.addAction(tr("&Previous Problem"), Qt::SHIFT | Qt::Key_F8, this, [this] { problems_.goToNext(false); });
    contextActions_ << definition
                    << bench_.frame.menu(Frame::Menu::Help)
                           .addAction(tr("&Library Reference"), Qt::Key_F1, this, &EditorPart::lookUp);
}

void EditorPart::addViewActions() {
    QMenu& menu = *bench_.frame.menu(Frame::Menu::Edit).addMenu(tr("Text Si&ze"));
    addCommand(menu, tr("&Larger"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
               [this](Editor&) { setZoom(zoom_ + 1); });
    addCommand(menu, tr("&Smaller"), {Qt::CTRL | Qt::Key_Minus}, [this](Editor&) { setZoom(zoom_ - 1); });
    addCommand(menu, tr("&Normal"), {Qt::CTRL | Qt::Key_0}, [this](Editor&) { setZoom(0); });
}

void EditorPart::attach(Editor& editor) {
    analyst_.watch(editor);
    navigator_.attach(editor);
    completer_.attach(editor);
    problems_.attach(editor);
    connect(&editor, &Editor::notice, &bench_.frame, &Frame::notify);
    editor.zoomTo(zoom_);
    editor.setHelpProvider([this, &editor](long offset) { return helpAt(editor, offset); });
    editor.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&editor, &QWidget::customContextMenuRequested, this,
            [this, &editor](QPoint point) { showContextMenu(editor, point); });
    connect(&editor, &Editor::SCN_ZOOM, this, [this, &editor] { setZoom(editor.SendScintilla(Editor::SCI_GETZOOM)); });
    connect(&editor, &Editor::SCN_UPDATEUI, this, [this](int changes) {
        if ((changes & (Editor::SC_UPDATE_CONTENT | Editor::SC_UPDATE_SELECTION)) != 0) {
            showCursor();
        }
    });
}

void EditorPart::showState() {
    for (QAction* action : codeActions_) {
        action->setEnabled(languageFor(bench_.tabs.current().sourcePath()) != nullptr);
    }
    renumber_->setVisible(languageOrUsual(bench_.tabs.current().sourcePath()).numbering() != nullptr);
    showCursor();
}

void EditorPart::showCursor() {
    const Editor& editor = bench_.tabs.current();
    const auto [line, column] = editor.positionOf(editor.cursorOffset());
    position_->setText(tr("Line %1, Column %2").arg(line).arg(column));
    // While the text is changing, the outline's offsets lag behind.
    if (analyst_.isSettled()) {
        outline_->followCursor(editor.cursorOffset());
    }
}

void EditorPart::showOutline() {
    const Insight* insight = analyst_.insightInto(bench_.tabs.current());
    outline_->setEntries(insight != nullptr ? insight->outline() : std::vector<OutlineEntry>());
    showCursor();
}

void EditorPart::goToOutlined(const OutlineEntry& chosen) {
    const Insight* insight = analyst_.insightInto(bench_.tabs.current());
    for (const OutlineEntry& entry : insight != nullptr ? insight->outline() : std::vector<OutlineEntry>()) {
        if (entry.symbol.name == chosen.symbol.name && entry.symbol.kind == chosen.symbol.kind &&
            entry.symbol.owner == chosen.symbol.owner && entry.isMember == chosen.isMember) {
            navigator_.goTo(*entry.symbol.declaration);
            break;
        }
    }
}

void EditorPart::showContextMenu(Editor& editor, QPoint point) {
    auto* menu = new QMenu(&editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<std::uint32_t> offset = editor.offsetAt(point);
        offset && !editor.hasSelectedText() && QApplication::mouseButtons().testFlag(Qt::RightButton)) {
        editor.goTo(editor.positionOf(*offset));
    }
    for (QAction* action : contextActions_ + QList<QAction*>{nullptr} + editor.actions()) {
        if (action != nullptr) {
            menu->addAction(action);
        } else {
            menu->addSeparator();
        }
    }
    menu->popup(editor.viewport()->mapToGlobal(point));
}

QString EditorPart::helpAt(const Editor& editor, std::uint32_t offset) {
    const std::optional<Mention> mention = navigator_.mentionAt(editor, offset);
    QStringList parts{problems_.describe(editor, offset)};
    if (mention && offset < mention->span.end) {
        parts << SymbolText::description(mention->symbol);
    }
    parts.removeAll(QString());
    return parts.join("<hr>");
}

void EditorPart::format(Editor& editor) {
    const Language::Formatted result = languageFor(editor.sourcePath())->format(*sourceOf(editor));
    if (!result.errors.empty()) {
        const Diagnostic& error = result.errors.front();
        bench_.frame.notify(tr("Cannot format, because of line %1: %2")
                                .arg(QString::number(error.location.position().line), ProblemsDock::textOf(error)));
        return;
    }
    bench_.frame.notify(result.text == editor.view() ? tr("It is formatted already.") : tr("Formatted."));
    editor.replaceText(result.text);
}

void EditorPart::setZoom(int points) {
    constexpr int smallest = -5;
    constexpr int largest = 20;
    zoom_ = std::clamp(points, smallest, largest);
    bench_.frame.settings().setValue("editor/zoom", zoom_);
    for (Editor* editor : bench_.tabs.editors()) {
        if (editor->SendScintilla(Editor::SCI_GETZOOM) != zoom_) {
            editor->zoomTo(zoom_);
        }
    }
}

ReferenceWindow& EditorPart::openReference() {
    const Language& language = languageOrUsual(bench_.tabs.current().sourcePath());
    ReferenceWindow*& reference = references_[&language];
    if (reference == nullptr) {
        reference = new ReferenceWindow(language, &bench_.frame);
    }
    reference->show();
    reference->raise();
    reference->activateWindow();
    return *reference;
}

void EditorPart::lookUp() {
    const Editor& editor = bench_.tabs.current();
    const std::optional<Mention> mention = navigator_.mentionAt(editor, editor.cursorOffset());
    if (mention && !mention->symbol.declaration) {
        openReference().turnTo(mention->symbol);
    } else {
        int line = 0;
        int index = 0;
        editor.getCursorPosition(&line, &index);
        openReference().search(mention ? QString() : editor.wordAtLineIndex(line, index));
    }
}

} // namespace mshell

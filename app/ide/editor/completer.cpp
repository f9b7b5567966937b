#include "app/ide/editor/completer.h"

#include "app/ide/editor/analyst.h"
#include "app/ide/editor/editor.h"
#include "app/ide/editor/editor_look.h"
#include "app/ide/editor/line_edits.h"
#include "app/ide/editor/popups.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace mshell {
namespace {

bool isWordCharacter(int character) {
    return character == '_' || (character > 0 && character < 0x80 && QChar(character).isLetterOrNumber());
}

enum class Fit { Exact, Start, StartInAnyCase, Inside, None };

Qt::CaseSensitivity letterCaseIn(const Editor& editor) {
    return languageOrUsual(editor.sourcePath()).ignoresCase() ? Qt::CaseInsensitive : Qt::CaseSensitive;
}

Fit fitOf(const CodeSymbol& symbol, std::string_view typed, Qt::CaseSensitivity letterCase) {
    // A prefix that the user need not type, like the dots of a global, is no part of the word.
    const QLatin1String name(std::to_address(std::ranges::find_if(symbol.name, isWordCharacter)));
    const QLatin1String word(typed.data(), std::ssize(typed));
    if (name.startsWith(word, letterCase) || word.isEmpty()) {
        return symbol.name.size() == typed.size() ? Fit::Exact : Fit::Start;
    }
    const qsizetype index = name.indexOf(word, 0, Qt::CaseInsensitive);
    return index == 0 ? Fit::StartInAnyCase : index > 0 ? Fit::Inside : Fit::None;
}

/// The best first.
std::vector<CodeSymbol> bestFits(const std::vector<CodeSymbol>& symbols, std::string_view typed,
                                 Qt::CaseSensitivity letterCase, Fit worst) {
    constexpr std::size_t mostOffered = 200;
    std::vector<std::tuple<Fit, CodeSymbol::Kind, std::string_view, const CodeSymbol*>> fits;
    for (const CodeSymbol& symbol : symbols) {
        if (const Fit fit = fitOf(symbol, typed, letterCase); fit <= worst) {
            // Of a module, the functions matter more than the constants.
            const bool isLibraryConstant = symbol.kind == CodeSymbol::Kind::Constant && !symbol.declaration;
            fits.emplace_back(fit, isLibraryConstant ? CodeSymbol::Kind::Module : symbol.kind, symbol.name, &symbol);
        }
    }
    std::ranges::sort(fits);
    std::vector<CodeSymbol> best;
    for (std::size_t index = 0; index < std::min(fits.size(), mostOffered); ++index) {
        best.push_back(*std::get<const CodeSymbol*>(fits[index]));
    }
    return best;
}

} // namespace

Completer::Completer(Analyst& analyst, QWidget& window)
    : analyst_(analyst), list_(new CompletionPopup(&window)), tip_(new CallTipPopup(&window)) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Completer::catchUp);
    connect(list_, &CompletionPopup::clicked, this, &Completer::accept);
    window.installEventFilter(this);
}

void Completer::attach(Editor& editor) {
    editor.installEventFilter(this);
    connect(&editor, &Editor::SCN_CHARADDED, this, [this, &editor](int character) { noteTyped(editor, character); });
    connect(&editor, &Editor::cursorPositionChanged, this, &Completer::noteMove);
    connect(editor.verticalScrollBar(), &QScrollBar::actionTriggered, this, &Completer::dismiss);
}

void Completer::complete(Editor& editor) {
    editor_ = &editor;
    fetchCompletions(true);
}

void Completer::showCallTip(Editor& editor) {
    editor_ = &editor;
    updateCallTip();
}

void Completer::noteTyped(Editor& editor, int character) {
    editor_ = &editor;
    narrow();
    wantsList_ = list_->isHidden() && (isWordCharacter(character) || character == '.' || character == ' ');
    wantsTip_ = wantsTip_ || character == '(' || character == ',';
    hasTypedBlank_ = hasTypedBlank_ || character == ' ';
    pause_.start(analyst_.insightPause());
}

void Completer::noteMove() {
    narrow();
    if (tip_->isVisible()) {
        pause_.start(analyst_.insightPause());
    }
}

void Completer::catchUp() {
    const bool wantsList = std::exchange(wantsList_, false);
    const bool wantsTip = std::exchange(wantsTip_, false) || tip_->isVisible();
    const bool hasTypedBlank = std::exchange(hasTypedBlank_, false);
    if (editor_ == nullptr || !editor_->hasFocus()) {
        return;
    }
    if (wantsList) {
        fetchCompletions(false);
    }
    if (wantsTip || hasTypedBlank) {
        updateCallTip(!wantsTip);
    }
}

std::string_view Completer::typedWord() const {
    return editor_->view({completions_.begin, editor_->cursorOffset()});
}

bool Completer::isTypedOut(const CodeSymbol& symbol) const {
    return QString::fromStdString(symbol.name).compare(QString::fromStdString(word_), letterCaseIn(*editor_)) == 0;
}

void Completer::fetchCompletions(bool isRequested) {
    constexpr std::size_t shortestWord = 2;
    const Insight* insight = analyst_.insightInto(*editor_);
    if (insight == nullptr) {
        return;
    }
    completions_ = insight->completionsAt(editor_->cursorOffset());
    isRequested_ = isRequested;
    word_ = typedWord();
    const bool isLoose = isRequested || completions_.isNarrow;
    std::vector<CodeSymbol> best =
        bestFits(completions_.symbols, word_, letterCaseIn(*editor_), isLoose ? Fit::Inside : Fit::StartInAnyCase);
    const bool isComplete = best.size() == 1 && isTypedOut(best.front());
    if (!best.empty() && (isRequested || (!isComplete && (isLoose || word_.size() >= shortestWord)))) {
        list_->present(*editor_, completions_.begin, std::move(best));
    }
}

void Completer::narrow() {
    if (list_->isHidden()) {
        return;
    }
    if (editor_ == nullptr || editor_->cursorOffset() < completions_.begin ||
        !std::ranges::all_of(typedWord(), isWordCharacter)) {
        list_->hide();
    } else if (word_ != typedWord()) {
        word_ = typedWord();
        const bool isLoose = isRequested_ || completions_.isNarrow;
        std::vector<CodeSymbol> best =
            bestFits(completions_.symbols, word_, letterCaseIn(*editor_), isLoose ? Fit::Inside : Fit::StartInAnyCase);
        if (best.empty() || (word_.empty() && !isLoose)) {
            list_->hide();
        } else {
            list_->present(*editor_, completions_.begin, std::move(best));
        }
    }
}

void Completer::updateCallTip(bool isForStatement) {
    const Insight* insight = analyst_.insightInto(*editor_);
    const std::optional<CallTip> call = insight != nullptr ? insight->callAt(editor_->cursorOffset()) : std::nullopt;
    if (call && (!isForStatement || (call->function.kind == CodeSymbol::Kind::Keyword && call->argument == 0))) {
        tip_->present(*editor_, *call);
    } else {
        tip_->hide();
    }
}

bool Completer::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type()) {
    case QEvent::KeyPress:
        return watched == editor_ && handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::Move:
        // A layout also sends this when it changes only the size.
        if (const auto* move = static_cast<QMoveEvent*>(event); move->pos() != move->oldPos()) {
            dismiss();
        }
        return false;
    case QEvent::FocusOut:
    case QEvent::Hide:
        dismiss();
        return false;
    default:
        return false;
    }
}

bool Completer::handleKey(const QKeyEvent& key) {
    constexpr int pageRows = 8;
    narrow();
    wantsList_ = false;
    const std::uint32_t cursor = editor_->cursorOffset();
    if (key.text() == ")" && !editor_->hasSelectedText() && overlayAt(*editor_, Overlay::AddedBracket, cursor) != 0) {
        // The typed bracket takes the place of the one that came with the completion.
        editor_->replaceSpan({cursor, cursor + 1}, "");
        return false;
    }
    if (key.key() == Qt::Key_Escape && (list_->isVisible() || tip_->isVisible())) {
        wantsTip_ = hasTypedBlank_ = false;
        (list_->isVisible() ? static_cast<QWidget*>(list_) : tip_)->hide();
        return true;
    }
    if (list_->isHidden() || (key.modifiers() & ~Qt::KeypadModifier) != 0) {
        return false;
    }
    switch (key.key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
        list_->step(key.key() == Qt::Key_Up ? -1 : 1);
        return true;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        list_->step(key.key() == Qt::Key_PageUp ? -pageRows : pageRows);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        // Whoever has typed the whole word means a new line.
        if (isTypedOut(list_->current()) && (!list_->current().isCallable() || completions_.isNameOnly)) {
            list_->hide();
            return false;
        }
        [[fallthrough]];
    case Qt::Key_Tab:
        accept();
        return true;
    default:
        return false;
    }
}

void Completer::accept() {
    const CodeSymbol symbol = list_->current();
    list_->hide();
    Editor& editor = *editor_;
    const std::uint32_t cursor = editor.cursorOffset();
    const std::string_view rest = editor.view({cursor, editor.lineSpan(editor.lineAt(cursor)).end});
    const bool addsCall = symbol.isCallable() && !completions_.isNameOnly && !rest.starts_with('(');
    const bool addsDot = symbol.kind == CodeSymbol::Kind::Module && !completions_.isNarrow && !rest.starts_with('.');
    const bool addsBlank = symbol.kind == CodeSymbol::Kind::Keyword && !symbol.forms.empty() &&
                           !symbol.forms.front().empty() && !rest.starts_with(' ');
    const std::string text = symbol.name + (addsCall ? "()" : addsDot ? "." : addsBlank ? " " : "");
    const auto end = static_cast<std::uint32_t>(completions_.begin + text.size());
    const bool takesArguments = addsCall && !symbol.forms.back().empty();

    editor.beginUndoAction();
    editor.replaceSpan({completions_.begin, cursor}, text);
    editor.setCursorOffset(takesArguments ? end - 1 : end);
    if (takesArguments) {
        addOverlay(editor, Overlay::AddedBracket, {end - 1, end});
    }
    indentAfterTyping(editor);
    editor.endUndoAction();

    wantsList_ = addsDot;
    wantsTip_ = takesArguments || addsBlank;
    pause_.start(analyst_.insightPause());
}

void Completer::dismiss() {
    wantsList_ = wantsTip_ = hasTypedBlank_ = false;
    list_->hide();
    tip_->hide();
}

} // namespace mshell

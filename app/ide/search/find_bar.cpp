#include "app/ide/search/find_bar.h"

#include "app/ide/look/theme.h"
#include "app/ide/look/tool_button.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/search/outcome_label.h"
#include "app/ide/search/query_edit.h"
#include "app/ide/search/selection.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>

namespace mshell {
namespace {

constexpr int matchIndicator = 20;
/// Of very many matches, only these before and after the top of the view are marked, and scrolling marks others.
constexpr std::size_t markedEachWay = 2000;
constexpr int searchAgainMs = 150;

void unmark(Editor& editor) {
    editor.SendScintilla(Editor::SCI_SETINDICATORCURRENT, matchIndicator);
    editor.SendScintilla(Editor::SCI_INDICATORCLEARRANGE, 0, editor.length());
}

long selectionBegin(const Editor& editor) {
    return editor.SendScintilla(Editor::SCI_GETSELECTIONSTART);
}

long selectionEnd(const Editor& editor) {
    return editor.SendScintilla(Editor::SCI_GETSELECTIONEND);
}

} // namespace

FindBar::FindBar(EditorTabs& tabs, QWidget* parent)
    : QWidget(parent), tabs_(tabs), query_(new QueryEdit(this)), outcome_(new OutcomeLabel(this)),
      replacement_(makeReplacementEdit(this)), replaceButtons_(new QWidget(this)) {
    setObjectName("findBar");
    layOut();
    staleTimer_.setSingleShot(true);
    staleTimer_.setInterval(searchAgainMs);
    connect(&staleTimer_, &QTimer::timeout, this, &FindBar::search);
    connect(query_, &QueryEdit::changed, this, &FindBar::searchAsTyped);
    connect(replacement_, &QLineEdit::returnPressed, this, &FindBar::replaceOne);
    connect(&tabs, &EditorTabs::stateChanged, this, [this] {
        if (!isHidden() && editor_ != &tabs_.current()) {
            attach(&tabs_.current());
            search();
        }
    });
}

void FindBar::layOut() {
    auto* steps = new QHBoxLayout;
    steps->setSpacing(2);
    steps->addWidget(makeButton("find_previous", tr("Previous match (Shift+F3)"), &FindBar::findPrevious));
    steps->addWidget(makeButton("find_next", tr("Next match (F3)"), &FindBar::findNext));
    steps->addSpacing(4);
    steps->addWidget(outcome_, 1);
    steps->addWidget(makeButton("close_bar", tr("Close (Esc)"), &FindBar::end));

    auto* one = new QPushButton(tr("Replace"), replaceButtons_);
    auto* all = new QPushButton(tr("Replace &All"), replaceButtons_);
    all->setObjectName("replaceAll");
    connect(one, &QPushButton::clicked, this, &FindBar::replaceOne);
    connect(all, &QPushButton::clicked, this, &FindBar::replaceAll);
    auto* buttons = new QHBoxLayout(replaceButtons_);
    buttons->setContentsMargins({});
    buttons->addWidget(one);
    buttons->addWidget(all);
    buttons->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 4, 4);
    grid->setSpacing(4);
    grid->addWidget(query_, 0, 0);
    grid->addLayout(steps, 0, 1);
    grid->addWidget(replacement_, 1, 0);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    setTabOrder(query_->focusProxy(), replacement_);
}

QToolButton* FindBar::makeButton(const QString& icon, const QString& meaning, void (FindBar::*act)()) {
    QToolButton* button = makeToolButton(icon, meaning, this);
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

void FindBar::begin(bool withReplacement) {
    replacement_->setVisible(withReplacement);
    replaceButtons_->setVisible(withReplacement);
    show();
    attach(&tabs_.current());
    // A match that is selected must not take the place of the pattern that found it.
    search();
    query_->begin(selectedMatch() ? QString() : editor_->selectedText());
}

void FindBar::end() {
    attach(nullptr);
    tabs_.current().setFocus();
    hide();
}

void FindBar::attach(Editor* editor) {
    if (editor_) {
        unmark(*editor_);
        editor_->disconnect(this);
        editor_->verticalScrollBar()->disconnect(this);
        editor_->removeEventFilter(this);
    }
    editor_ = editor;
    matches_.clear();
    staleTimer_.stop();
    if (editor == nullptr) {
        return;
    }
    origin_ = selectionBegin(*editor);
    editor->installEventFilter(this);
    connect(editor, &Editor::textChanged, this, [this] { staleTimer_.start(); });
    connect(editor, &Editor::cursorPositionChanged, this, [this] {
        if (editor_->hasFocus()) {
            origin_ = selectionBegin(*editor_);
        }
        if (editor_->hasFocus() && !matches_.empty() && shownMatch_ != selectedMatch()) {
            showCount();
        }
    });
    connect(editor->verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (matches_.size() > markedEachWay && !staleTimer_.isActive()) {
            mark();
        }
    });
}

bool FindBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isEscape = event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (isEscape && !editor_->isListActive() && !editor_->isCallTipActive()) {
        end();
    }
    return false;
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        end();
    } else if (isEnter && query_->hasFocus()) {
        step(!event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void FindBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && editor_) {
        staleTimer_.start();
    }
}

bool FindBar::search() {
    staleTimer_.stop();
    matches_.clear();
    if (!editor_) {
        return false;
    }
    try {
        pattern_ = Pattern(query_->query());
        matches_ = pattern_.find(editor_->view(), maxMatches + 1);
    } catch (const UserError& error) {
        unmark(*editor_);
        outcome_->complain(error.what());
        return false;
    }
    mark();
    showCount();
    return true;
}

void FindBar::searchAsTyped() {
    if (search() && !matches_.empty()) {
        select(firstFrom(origin_) % matches_.size());
    } else if (editor_) {
        editor_->SendScintilla(Editor::SCI_GOTOPOS, origin_);
    }
}

std::size_t FindBar::firstFrom(long offset) const {
    return std::ranges::lower_bound(matches_, static_cast<std::size_t>(offset), {}, &Match::begin) - matches_.begin();
}

std::optional<std::size_t> FindBar::selectedMatch() const {
    const long begin = selectionBegin(*editor_);
    // An empty match and a longer one can begin at one place.
    for (std::size_t i = firstFrom(begin); i < matches_.size() && std::cmp_equal(matches_[i].begin, begin); ++i) {
        if (std::cmp_equal(matches_[i].end, selectionEnd(*editor_))) {
            return i;
        }
    }
    return std::nullopt;
}

void FindBar::select(std::size_t index) {
    showRange(*editor_, static_cast<long>(matches_[index].begin), static_cast<long>(matches_[index].end));
    showCount();
}

void FindBar::step(bool forward) {
    if (query_->query().text.isEmpty()) {
        beginFind();
        return;
    }
    if (!editor_) {
        show();
        attach(&tabs_.current());
    }
    if ((matches_.empty() || staleTimer_.isActive()) && (!search() || matches_.empty())) {
        return;
    }
    const std::optional<std::size_t> selected = selectedMatch();
    const std::size_t from = selected.value_or(firstFrom(selectionBegin(*editor_)));
    select((forward ? from + (selected ? 1 : 0) : from + matches_.size() - 1) % matches_.size());
    origin_ = selectionBegin(*editor_);
}

void FindBar::replaceOne() {
    if (!search() || matches_.empty()) {
        return;
    }
    const std::optional<std::size_t> selected = selectedMatch();
    if (!selected) {
        step(true);
        return;
    }
    try {
        const Match match = matches_[*selected];
        const std::string before = editor_->contents();
        const std::string after = pattern_.replace(before, {&match, 1}, replacement_->text());
        const long end = static_cast<long>(match.end + after.size() - before.size());
        editor_->replaceText(after);
        editor_->SendScintilla(Editor::SCI_GOTOPOS, end);
        if (search()) {
            step(true);
        }
    } catch (const UserError& error) {
        outcome_->complain(error.what());
    }
}

void FindBar::replaceAll() {
    if (!search() || matches_.empty()) {
        return;
    }
    if (matches_.size() > maxMatches) {
        outcome_->complain(tr("At most %L1 matches can be replaced").arg(maxMatches));
        return;
    }
    try {
        const std::size_t count = matches_.size();
        editor_->replaceText(pattern_.replace(editor_->view(), matches_, replacement_->text()));
        search();
        outcome_->tell(tr("%L1 replaced").arg(count));
        // So that Undo reaches it.
        editor_->setFocus();
    } catch (const UserError& error) {
        outcome_->complain(error.what());
    }
}

void FindBar::showCount() {
    shownMatch_ = selectedMatch();
    const QString count =
        matches_.size() > maxMatches ? tr("over %L1").arg(maxMatches) : QString("%L1").arg(matches_.size());
    if (pattern_.isEmpty()) {
        outcome_->tell({});
    } else if (matches_.empty()) {
        outcome_->complain(tr("No matches"));
    } else if (shownMatch_) {
        outcome_->tell(tr("%L1 of %2").arg(*shownMatch_ + 1).arg(count));
    } else {
        outcome_->tell(tr("%1 found").arg(count));
    }
}

void FindBar::mark() {
    Editor& editor = *editor_;
    QColor color = colorOf(Tone::Warning, palette());
    editor.indicatorDefine(Editor::StraightBoxIndicator, matchIndicator);
    editor.setIndicatorDrawUnder(true, matchIndicator);
    color.setAlpha(150);
    editor.setIndicatorOutlineColor(color, matchIndicator);
    color.setAlpha(60);
    editor.setIndicatorForegroundColor(color, matchIndicator);
    unmark(editor);
    const long topLine = editor.SendScintilla(Editor::SCI_DOCLINEFROMVISIBLE, editor.firstVisibleLine());
    const std::size_t top = firstFrom(editor.SendScintilla(Editor::SCI_POSITIONFROMLINE, topLine));
    for (std::size_t i = top - std::min(top, markedEachWay); i < std::min(top + markedEachWay, matches_.size()); ++i) {
        editor.SendScintilla(Editor::SCI_INDICATORFILLRANGE, matches_[i].begin,
                             static_cast<long>(matches_[i].end - matches_[i].begin));
    }
}

} // namespace mshell

#include "app/ide/search/search_dock.h"

#include "app/ide/message_box.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "app/ide/search/outcome_label.h"
#include "app/ide/search/query_edit.h"
#include "app/ide/search/result_tree.h"
#include "app/ide/search/selection.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace mshell {
namespace {

constexpr int searchAfterTypingMs = 300;
constexpr int mostFailuresTold = 10;

QString filesCounted(std::size_t count) {
    return SearchDock::tr("%Ln file(s)", nullptr, static_cast<int>(count));
}

std::optional<Match> nearestMatch(const Pattern& pattern, const std::string& text, const Match& old) {
    const auto distance = [&old](const Match& match) {
        const auto column = [](const Match& which) { return static_cast<long>(which.begin - which.lineBegin); };
        return std::pair(std::abs(match.line - old.line), std::abs(column(match) - column(old)));
    };
    try {
        const std::vector<Match> matches = pattern.find(text, FolderSearch::maxMatches);
        return matches.empty() ? std::nullopt : std::optional(std::ranges::min(matches, {}, distance));
    } catch (const UserError&) {
        return std::nullopt;
    }
}

} // namespace

SearchDock::SearchDock(const Project& project, EditorTabs& tabs, QWidget* parent)
    : QDockWidget(tr("Search"), parent), project_(project), tabs_(tabs), search_(tabs), replace_(tabs),
      query_(new QueryEdit(this)), replaces_(new QCheckBox(tr("Replace"), this)),
      replacement_(makeReplacementEdit(this)), replaceButton_(new QPushButton(tr("Replace the Ticked"), this)),
      undoButton_(new QPushButton(tr("Undo"), this)), outcome_(new OutcomeLabel(this)), results_(new ResultTree(this)) {
    setObjectName("search");
    layOut();
    typingTimer_.setSingleShot(true);
    typingTimer_.setInterval(searchAfterTypingMs);
    connect(&typingTimer_, &QTimer::timeout, this, &SearchDock::search);
    connect(query_, &QueryEdit::changed, this, [this] {
        typingTimer_.start();
        replaceButton_->setEnabled(false);
    });
    connect(query_, &QueryEdit::entered, this, &SearchDock::search);
    connect(&project, &Project::folderChanged, this, &SearchDock::search);
    connect(replaces_, &QCheckBox::toggled, this, &SearchDock::showOutcome);
    connect(replacement_, &QLineEdit::textChanged, this, [this] {
        replaces_->setChecked(true);
        showOutcome();
    });
    connect(replaceButton_, &QPushButton::clicked, this, &SearchDock::replace);
    connect(undoButton_, &QPushButton::clicked, this, &SearchDock::undo);
    connect(results_, &ResultTree::chosen, this, &SearchDock::goTo);
    connect(&search_, &FolderSearch::found, this,
            [this](const SearchedText& where, const std::string& text, const std::vector<Match>& matches) {
                results_->add(where.path.isEmpty() ? where.untitled->displayName() : project_.shortPath(where.path),
                              where, text, matches);
            });
    connect(&search_, &FolderSearch::finished, this, &SearchDock::showOutcome);
    connect(&replace_, &FolderReplace::finished, this, &SearchDock::finishReplacing);
    search();
}

void SearchDock::layOut() {
    replaceButton_->setObjectName("replaceTicked");
    undoButton_->setObjectName("undoReplace");
    undoButton_->setToolTip(tr("Take back the last replacement in all its files"));
    undoButton_->hide();
    auto* fields = new QHBoxLayout;
    fields->setContentsMargins(6, 4, 6, 0);
    fields->addWidget(query_, 4);
    fields->addSpacing(8);
    fields->addWidget(replaces_);
    fields->addWidget(replacement_, 3);
    fields->addWidget(replaceButton_);
    fields->addWidget(undoButton_);
    auto* line = new QHBoxLayout;
    line->setContentsMargins(8, 0, 6, 0);
    line->addWidget(outcome_);

    auto* page = new QWidget(this);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(fields);
    column->addLayout(line);
    column->addWidget(results_, 1);
    page->setFocusProxy(query_);
    setWidget(page);
    setTabOrder(query_->focusProxy(), replacement_);
}

void SearchDock::begin(bool withReplacement) {
    replaces_->setChecked(withReplacement);
    query_->begin(tabs_.current().selectedText());
    search();
}

void SearchDock::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        tabs_.current().setFocus();
    } else if (event->key() == Qt::Key_Down && !results_->hasFocus() && results_->topLevelItemCount() > 0) {
        results_->setCurrentItem(results_->topLevelItem(0)->child(0));
        results_->setFocus();
    } else {
        QDockWidget::keyPressEvent(event);
    }
}

void SearchDock::search() {
    typingTimer_.stop();
    search_.stop();
    objection_.clear();
    Pattern pattern;
    try {
        pattern = Pattern(query_->query());
    } catch (const UserError& error) {
        objection_ = error.what();
    }
    results_->begin(pattern);
    if (!pattern.isEmpty()) {
        search_.start(pattern, project_.folder());
    }
    showOutcome();
}

void SearchDock::showOutcome() {
    QString objection = objection_;
    try {
        const bool previews = replaces_->isChecked() && objection.isEmpty() && !query_->query().text.isEmpty();
        results_->setReplacement(previews ? std::optional(replacement_->text()) : std::nullopt);
    } catch (const UserError& error) {
        objection = error.what();
    }
    const int count = results_->matchCount();
    replaceButton_->setEnabled(replaces_->isChecked() && count > 0 && objection.isEmpty() && !search_.isRunning() &&
                               !typingTimer_.isActive());
    const QString place = project_.folder().isEmpty() ? tr("the open tabs") : QDir(project_.folder()).dirName();
    if (!objection.isEmpty()) {
        outcome_->complain(objection);
    } else if (query_->query().text.isEmpty()) {
        outcome_->tell(tr("Type what to find in %1.").arg(place));
    } else if (search_.isRunning()) {
        outcome_->tell(tr("Searching %1…").arg(place));
    } else {
        const QString files = filesCounted(results_->topLevelItemCount());
        QString text = count == 0 ? tr("No matches in %1.").arg(place)
                       : search_.wasCutShort()
                           ? tr("The first %L1 matches, in %2. There are more.").arg(count).arg(files)
                       : count == 1 ? tr("1 match.")
                                    : tr("%Ln match(es) in %1.", nullptr, static_cast<int>(count)).arg(files);
        if (const QStringList& failures = search_.failures(); !failures.isEmpty()) {
            text += u' ' + tr("%1 could not be searched: %2.")
                               .arg(filesCounted(failures.size()), failures.mid(0, mostFailuresTold).join("; "));
        }
        outcome_->tell(text);
    }
}

void SearchDock::replace() {
    std::deque<FolderReplace::Change> changes = results_->changes();
    if (changes.empty()) {
        outcome_->complain(tr("No match is ticked."));
        return;
    }
    isUndoing_ = false;
    widget()->setEnabled(false);
    outcome_->tell(tr("Replacing…"));
    replace_.start(std::move(changes));
}

void SearchDock::undo() {
    isUndoing_ = true;
    search_.stop();
    widget()->setEnabled(false);
    replace_.undo();
}

void SearchDock::finishReplacing() {
    widget()->setEnabled(true);
    query_->setFocus();
    results_->begin({});
    replaceButton_->setEnabled(false);
    undoButton_->setVisible(!isUndoing_ && replace_.changedCount() > 0);
    outcome_->tell((isUndoing_ ? tr("Taken back in %1.") : tr("Replaced in %1. Those that are open are not saved yet."))
                       .arg(filesCounted(replace_.changedCount())));
    if (const QStringList failures = replace_.failures(); !failures.isEmpty()) {
        showMessage(this, QMessageBox::Warning,
                    tr("Nothing was changed in %1:\n\n%2")
                        .arg(filesCounted(failures.size()), failures.mid(0, mostFailuresTold).join(u'\n')));
    }
}

void SearchDock::goTo(const SearchedText& where, const Match& match, bool wantsKeyboard) {
    Editor* editor = where.editorIn(tabs_);
    if (editor == nullptr && !where.path.isEmpty()) {
        editor = tabs_.open(where.path);
    }
    if (editor == nullptr) {
        return;
    }
    tabs_.setCurrentWidget(editor);
    // The text may have been edited since. Then the match is the nearest that the pattern finds now.
    const std::string text = editor->contents();
    if (const auto now = digestOf(text) == where.digest ? match : nearestMatch(results_->pattern(), text, match)) {
        showRange(*editor, static_cast<long>(now->begin), static_cast<long>(now->end));
    } else {
        editor->goTo({match.line + 1, 1});
    }
    wantsKeyboard ? editor->setFocus() : results_->setFocus();
}

} // namespace mshell

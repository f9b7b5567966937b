#include "app/ide/search/quick_open.h"

#include "app/ide/look/theme.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project.h"
#include "app/ide/search/fuzzy_match.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace mshell {
namespace {

constexpr std::size_t mostChoices = 100;
constexpr int mostRowsShown = 12;

/// A number past all bounds means the last line or column.
int placeNumber(const QString& digits) {
    return static_cast<int>(std::clamp(digits.toDouble(), 1.0, 1e9));
}

} // namespace

struct QuickOpen::Wish {
    QString name;
    std::optional<Position> place;
    bool isInCurrentFile = false;
};

QuickOpen::QuickOpen(const Project& project, EditorTabs& tabs)
    : QFrame(&tabs, Qt::Popup), project_(project), tabs_(tabs), text_(new QLineEdit(this)),
      files_(new QTreeWidget(this)), hint_(new QLabel(this)) {
    setObjectName("quickOpen");
    setFrameShape(QFrame::StyledPanel);
    files_->setAccessibleName(tr("Files that fit"));
    files_->setColumnCount(2);
    files_->setHeaderHidden(true);
    files_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    files_->setRootIsDecorated(false);
    files_->setUniformRowHeights(true);
    files_->setFocusPolicy(Qt::NoFocus);
    files_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    files_->setTextElideMode(Qt::ElideLeft);
    hint_->setTextFormat(Qt::PlainText);
    hint_->setIndent(4);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 6);
    column->addWidget(text_);
    column->addWidget(files_);
    column->addWidget(hint_);
    connect(text_, &QLineEdit::textChanged, this, &QuickOpen::showChoices);
    connect(files_, &QTreeWidget::itemClicked, this, &QuickOpen::accept);
    connect(&project, &Project::filesChanged, this, [this] {
        if (isVisible()) {
            showChoices();
        }
    });
}

void QuickOpen::ask(bool forLine) {
    isForLine_ = forLine;
    text_->setPlaceholderText(forLine ? tr("Line, or line:column") : tr("Some letters of a file's name"));
    text_->setAccessibleName(text_->placeholderText());
    text_->clear();
    setFixedWidth(std::clamp(tabs_.width() - 40, 300, forLine ? 340 : 540));
    showChoices();
    move(tabs_.mapToGlobal(QPoint((tabs_.width() - width()) / 2, 34)));
    show();
    text_->setFocus();
}

QuickOpen::Wish QuickOpen::wish() const {
    const QString typed = text_->text().trimmed();
    const QString text = isForLine_ && !typed.startsWith(u':') ? u':' + typed : typed;
    const auto parts = QRegularExpression(R"(^(.*?)(?::\s*([0-9]+)(?:\s*[:,]\s*([0-9]+))?)?[:,]?$)").match(text);
    Wish wish{parts.captured(1), std::nullopt, text.startsWith(u':')};
    if (parts.hasCaptured(2) && (!wish.isInCurrentFile || wish.name.isEmpty())) {
        wish.place = Position{placeNumber(parts.captured(2)), placeNumber(parts.captured(3))};
    }
    return wish;
}

QStringList QuickOpen::bestFiles(const QString& typed) const {
    QStringList open;
    for (const Editor* editor : tabs_.editors()) {
        if (!editor->file().path.isEmpty()) {
            open << editor->file().path;
        }
    }
    // The best sorts first: by its score, by being open, by its length unless nothing is typed, and by its path.
    std::vector<std::tuple<int, bool, qsizetype, QString>> ranked;
    const auto rank = [&](const QString& path, bool isOpen) {
        if (const auto score = fuzzyScore(typed, project_.shortPath(path))) {
            ranked.emplace_back(-*score, !isOpen, typed.isEmpty() ? 0 : path.size(), path);
        }
    };
    for (const QString& path : open) {
        rank(path, true);
    }
    for (const QString& path : project_.files()) {
        if (!open.contains(path)) {
            rank(path, false);
        }
    }
    const auto last = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(ranked.size(), mostChoices));
    std::partial_sort(ranked.begin(), last, ranked.end());
    QStringList best;
    std::for_each(ranked.begin(), last, [&best](const auto& entry) { best << std::get<QString>(entry); });
    return best;
}

void QuickOpen::showChoices() {
    const Wish wished = wish();
    files_->clear();
    for (const QString& path : wished.isInCurrentFile ? QStringList() : bestFiles(wished.name)) {
        auto* item =
            new QTreeWidgetItem(files_, {path.section(u'/', -1), project_.shortPath(path).section(u'/', 0, -2)});
        item->setSizeHint(0, {fontMetrics().horizontalAdvance(item->text(0) + "MM"), fontMetrics().height() + 8});
        item->setData(0, Qt::UserRole, path);
        item->setForeground(1, colorOf(Tone::Muted, palette()));
    }
    const int count = files_->topLevelItemCount();
    files_->setCurrentItem(files_->topLevelItem(0));
    files_->setVisible(count > 0);
    files_->setFixedHeight(std::min(count, mostRowsShown) * files_->sizeHintForRow(0) + 2 * files_->frameWidth());
    hint_->setVisible(count == 0);
    const int lines = tabs_.current().lines();
    if (!wished.isInCurrentFile) {
        hint_->setText(project_.folder().isEmpty() ? tr("No open file fits, and no folder is open.")
                                                   : tr("No file fits."));
    } else if (wished.place) {
        hint_->setText(tr("Press Enter to go to line %1.").arg(std::min(wished.place->line, lines)));
    } else {
        hint_->setText(tr("Type a line number from 1 to %1.").arg(lines));
    }
    layout()->activate();
    resize(width(), sizeHint().height());
}

void QuickOpen::keyPressEvent(QKeyEvent* event) {
    const int count = files_->topLevelItemCount();
    const int row = files_->currentIndex().row();
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        accept();
    } else if ((key == Qt::Key_Down || key == Qt::Key_Up) && count > 0) {
        files_->setCurrentItem(files_->topLevelItem((row + (key == Qt::Key_Down ? 1 : count - 1)) % count));
    } else {
        QFrame::keyPressEvent(event);
    }
}

void QuickOpen::accept() {
    const Wish wished = wish();
    const QTreeWidgetItem* item = files_->currentItem();
    if (wished.isInCurrentFile ? !wished.place : item == nullptr) {
        return;
    }
    hide();
    Editor* editor = wished.isInCurrentFile ? &tabs_.current() : tabs_.open(item->data(0, Qt::UserRole).toString());
    if (editor == nullptr) {
        return;
    }
    if (wished.place) {
        editor->goTo(*wished.place);
    }
    editor->setFocus();
}

} // namespace mshell

#include "app/ide/search/result_tree.h"

#include "app/ide/search/match_delegate.h"

namespace mshell {
namespace {

constexpr std::size_t bytesBefore = 60;
constexpr std::size_t bytesAfter = 200;

/// The whole characters among these bytes.
QString excerpt(std::string_view text, std::size_t begin, std::size_t end) {
    const auto boundary = [text](std::size_t offset) {
        while (offset < text.size() && std::countl_one(static_cast<unsigned char>(text[offset])) == 1) {
            ++offset;
        }
        return std::min(offset, text.size());
    };
    return QString::fromUtf8(text.substr(boundary(begin), boundary(end) - boundary(begin)));
}

QString inOneLine(QString text) {
    return text.replace("\r\n", "\n").replace(u'\r', u'\n').replace(u'\n', u'↵').replace(u'\t', u' ');
}

QTreeWidgetItem* makeMatchItem(std::string_view text, const Match& match) {
    const bool isCut = match.begin - match.lineBegin > bytesBefore;
    QString before = inOneLine(excerpt(text, isCut ? match.begin - bytesBefore : match.lineBegin, match.begin));
    while (before.startsWith(u' ')) {
        before.remove(0, 1);
    }
    before.prepend(isCut ? "…" : "");
    const QString matched = inOneLine(excerpt(text, match.begin, std::min(match.end, match.begin + bytesAfter)));
    const QString after = inOneLine(excerpt(text, match.end, match.end + bytesAfter)).section(u'↵', 0, 0);

    auto* item = new QTreeWidgetItem({QString("%1: %2").arg(match.line + 1).arg(before + matched + after)});
    item->setData(0, ResultTree::LineNumber, match.line + 1);
    item->setData(0, ResultTree::Before, before);
    item->setData(0, ResultTree::Matched, matched);
    item->setData(0, ResultTree::After, after);
    return item;
}

} // namespace

class ResultTree::FileItem : public QTreeWidgetItem {
public:
    QString name;
    SearchedText where;
    /// One for each child.
    std::vector<Match> matches;
};

ResultTree::ResultTree(QWidget* parent) : QTreeWidget(parent) {
    setAccessibleName(tr("Matches"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setFrameShape(QFrame::NoFrame);
    setItemDelegate(new MatchDelegate(this));
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) { choose(item, false); });
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) { choose(item, true); });
}

ResultTree::FileItem& ResultTree::fileAt(int index) const {
    return *static_cast<FileItem*>(topLevelItem(index));
}

void ResultTree::begin(const Pattern& pattern) {
    clear();
    pattern_ = pattern;
    replacement_.reset();
}

void ResultTree::add(const QString& name, const SearchedText& where, const std::string& text,
                     const std::vector<Match>& matches) {
    auto* file = new FileItem;
    file->name = name;
    file->where = where;
    file->matches = matches;
    file->setText(0, tr("%1 (%2)").arg(name, QString::number(matches.size())));
    QFont bold = font();
    bold.setBold(true);
    file->setFont(0, bold);
    for (const Match& match : matches) {
        file->addChild(makeMatchItem(text, match));
    }
    preview(*file);
    int row = topLevelItemCount();
    while (row > 0 && fileAt(row - 1).name.compare(name, Qt::CaseInsensitive) > 0) {
        --row;
    }
    insertTopLevelItem(row, file);
    file->setExpanded(true);
}

int ResultTree::matchCount() const {
    int count = 0;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        count += fileAt(row).childCount();
    }
    return count;
}

void ResultTree::setReplacement(const std::optional<QString>& replacement) {
    if (replacement) {
        pattern_.expand(*replacement, {});
    }
    replacement_ = replacement;
    // One repaint serves for the news of thousands of items.
    const QSignalBlocker quiet(model());
    for (int row = 0; row < topLevelItemCount(); ++row) {
        preview(fileAt(row));
    }
    viewport()->update();
}

void ResultTree::preview(FileItem& file) {
    file.setFlags(file.flags().setFlag(Qt::ItemIsAutoTristate, replacement_.has_value()));
    if (!replacement_) {
        file.setData(0, Qt::CheckStateRole, {});
    }
    for (int index = 0; index < file.childCount(); ++index) {
        QTreeWidgetItem& item = *file.child(index);
        if (!replacement_) {
            item.setData(0, Replacement, {});
            item.setData(0, Qt::CheckStateRole, {});
            continue;
        }
        item.setData(0, Replacement, inOneLine(pattern_.expand(*replacement_, file.matches[index])));
        if (!item.data(0, Qt::CheckStateRole).isValid()) {
            item.setCheckState(0, Qt::Checked);
        }
    }
}

std::deque<FolderReplace::Change> ResultTree::changes() const {
    std::deque<FolderReplace::Change> changes;
    for (int row = 0; replacement_ && row < topLevelItemCount(); ++row) {
        const FileItem& file = fileAt(row);
        std::vector<Match> ticked;
        for (int index = 0; index < file.childCount(); ++index) {
            if (file.child(index)->checkState(0) == Qt::Checked) {
                ticked.push_back(file.matches[index]);
            }
        }
        if (!ticked.empty()) {
            changes.push_back({file.where, [pattern = pattern_, ticked, with = *replacement_](const std::string& text) {
                                   return pattern.replace(text, ticked, with);
                               }});
        }
    }
    return changes;
}

void ResultTree::choose(QTreeWidgetItem* item, bool wantsKeyboard) {
    if (const auto* file = static_cast<FileItem*>(item->parent())) {
        const SearchedText where = file->where;
        const Match match = file->matches.at(file->indexOfChild(item));
        Q_EMIT chosen(where, match, wantsKeyboard);
    }
}

} // namespace mshell

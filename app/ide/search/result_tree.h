#pragma once

#include "app/ide/search/folder_replace.h"

#include <QTreeWidget>

namespace mshell {

/// The matches of a search by file, each in its line. With a replacement it shows what each would become, and lets the
/// user leave some out.
class ResultTree : public QTreeWidget {
    Q_OBJECT

public:
    /// A match's line is shown in pieces, which its item has under these roles.
    enum Role { LineNumber = Qt::UserRole, Before, Matched, After, Replacement };

    explicit ResultTree(QWidget* parent = nullptr);

    /// Forgets the matches of the last search.
    void begin(const Pattern& pattern);
    void add(const QString& name, const SearchedText& where, const std::string& text,
             const std::vector<Match>& matches);
    const Pattern& pattern() const { return pattern_; }
    int matchCount() const;

    /// Throws UserError if the pattern lacks a group that it names.
    void setReplacement(const std::optional<QString>& replacement);
    /// For the matches that are ticked.
    std::deque<FolderReplace::Change> changes() const;

Q_SIGNALS:
    void chosen(const mshell::SearchedText& where, const mshell::Match& match, bool wantsKeyboard);

private:
    class FileItem;

    FileItem& fileAt(int index) const;
    void preview(FileItem& file);
    void choose(QTreeWidgetItem* item, bool wantsKeyboard);

    Pattern pattern_;
    std::optional<QString> replacement_;
};

} // namespace mshell

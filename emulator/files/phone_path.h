#pragma once

#include <QStringList>

namespace mshell {

/// An absolute path on the phone, with no `.` or `..` left in it. Paths compare without regard to case.
class PhonePath {
public:
    static constexpr int maxLength = 256;

    explicit PhonePath(QChar drive = u'c', QStringList names = {}) : drive_(drive), names_(std::move(names)) {}

    static PhonePath documents() { return PhonePath(u'c', {"documents", "mShell"}); }
    static PhonePath application() { return PhonePath(u'c', {"system", "apps", "mShell"}); }

    /// Reads `text` as a script in this directory means it. Throws ErrBadName.
    PhonePath resolve(QStringView text) const;

    /// In lower case.
    QChar drive() const { return drive_; }
    const QStringList& names() const { return names_; }
    bool isRoot() const { return names_.isEmpty(); }
    /// Whether it is a directory that every phone has.
    bool isFixed() const { return isRoot() || contains(documents()) || contains(application()); }
    /// Empty for a root.
    QString name() const { return names_.value(names_.size() - 1); }
    PhonePath parent() const { return PhonePath(drive_, names_.mid(0, names_.size() - 1)); }
    PhonePath child(const QString& name) const { return PhonePath(drive_, names_ + QStringList{name}); }
    /// True for the path itself too.
    bool contains(const PhonePath& other) const;
    bool operator==(const PhonePath& other) const { return names_.size() == other.names_.size() && contains(other); }

    QString text() const { return drive_ + QString(":\\") + names_.join(u'\\'); }
    /// With a backslash at the end.
    QString directoryText() const { return isRoot() ? text() : text() + u'\\'; }

private:
    QChar drive_;
    QStringList names_;
};

/// A directory, and a name in it that may have the wildcards `*` and `?`.
struct FilePattern {
    /// A pattern that ends in a separator means all that is in that directory. Throws ErrBadName.
    static FilePattern resolve(const PhonePath& current, QStringView text);

    bool hasWildcards() const { return name.contains(u'*') || name.contains(u'?'); }
    bool matches(const QString& candidate) const;

    PhonePath directory;
    QString name;
};

} // namespace mshell

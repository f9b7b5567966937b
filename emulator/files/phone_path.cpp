#include "emulator/files/phone_path.h"

#include "emulator/phone/phone_error.h"

#include <algorithm>

namespace mshell {
namespace {

bool isSeparator(QChar character) {
    return character == u'\\' || character == u'/';
}

bool hasDrive(QStringView text) {
    return text.size() >= 2 && text[1] == u':' && text[0].unicode() < 0x80 && text[0].isLetter();
}

void checkLength(qsizetype length) {
    if (length > PhonePath::maxLength) {
        throwError(Error::ErrBadName, QString("a path may have at most %1 characters").arg(PhonePath::maxLength));
    }
}

void checkName(QStringView name, QStringView forbidden) {
    const auto* bad = std::find_if(name.begin(), name.end(),
                                   [&](QChar character) { return character < u' ' || forbidden.contains(character); });
    if (bad != name.end() && *bad >= u' ') {
        throwError(Error::ErrBadName, QString("`%1` is not allowed in the name `%2`").arg(*bad, name));
    }
    if (bad != name.end()) {
        throwError(Error::ErrBadName, "the path has a control character; a backslash in a string is written `\\\\`");
    }
    if (!name.isValidUtf16()) {
        throwError(Error::ErrBadName, "the path has half of a surrogate pair");
    }
}

} // namespace

PhonePath PhonePath::resolve(QStringView text) const {
    checkLength(text.size());
    PhonePath path = *this;
    if (hasDrive(text)) {
        path = PhonePath(text[0].toLower());
        text = text.mid(2);
    } else if (!text.isEmpty() && isSeparator(text[0])) {
        path.names_.clear();
    }
    for (const QString& name : text.toString().replace(u'/', u'\\').split(u'\\', Qt::SkipEmptyParts)) {
        checkName(name, u"<>\"|:*?");
        if (name == "..") {
            path = path.parent();
        } else if (name != ".") {
            path.names_ << name;
        }
    }
    checkLength(path.text().size());
    return path;
}

bool PhonePath::contains(const PhonePath& other) const {
    const auto isSame = [](const QString& left, const QString& right) {
        return left.compare(right, Qt::CaseInsensitive) == 0;
    };
    return drive_ == other.drive_ && names_.size() <= other.names_.size() &&
           std::equal(names_.begin(), names_.end(), other.names_.begin(), isSame);
}

FilePattern FilePattern::resolve(const PhonePath& current, QStringView text) {
    checkLength(text.size());
    const qsizetype afterSeparator = std::find_if(text.rbegin(), text.rend(), isSeparator).base() - text.begin();
    const qsizetype nameStart = std::max<qsizetype>(afterSeparator, hasDrive(text) ? 2 : 0);
    const QStringView name = text.mid(nameStart);
    if (text.isEmpty()) {
        throwError(Error::ErrBadName, "the pattern is empty");
    }
    if (name.isEmpty() || name == u"." || name == u"..") {
        return {current.resolve(text), "*"};
    }
    checkName(name, u"<>\"|:");
    return {current.resolve(text.left(nameStart)), name.toString()};
}

bool FilePattern::matches(const QString& candidate) const {
    // Going back only to the latest star keeps this quick for any pattern, which a regular expression is not.
    const QString pattern = name == "*.*" ? "*" : name.toCaseFolded();
    const QString text = candidate.toCaseFolded();
    qsizetype inPattern = 0;
    qsizetype afterStar = -1;
    qsizetype starEnd = 0;
    for (qsizetype inText = 0; inText < text.size();) {
        const QChar wanted = inPattern < pattern.size() ? pattern[inPattern] : QChar();
        if (wanted == u'*') {
            afterStar = ++inPattern;
            starEnd = inText;
        } else if (wanted == u'?' || wanted == text[inText]) {
            ++inPattern;
            ++inText;
        } else if (afterStar >= 0) {
            inPattern = afterStar;
            inText = ++starEnd;
        } else {
            return false;
        }
    }
    return std::all_of(pattern.begin() + inPattern, pattern.end(), [](QChar rest) { return rest == u'*'; });
}

} // namespace mshell

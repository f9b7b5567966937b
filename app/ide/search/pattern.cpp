#include "app/ide/search/pattern.h"

#include "app/ide/project/line_ends.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/unicode.h"

namespace mshell {
namespace {

/// Goes forward through UTF-8, led by offsets in the same text as UTF-16 with line ends of one character.
class TextWalk {
public:
    explicit TextWalk(std::string_view text) : text_(text) {}

    std::size_t advanceTo(qsizetype unit) {
        while (unit_ < unit && byte_ < text_.size()) {
            step();
        }
        return byte_;
    }
    int line() const { return line_; }
    std::size_t lineBegin() const { return lineBegin_; }

private:
    void step() {
        const auto lead = static_cast<unsigned char>(text_[byte_]);
        const int length = std::max(std::countl_one(lead), 1);
        const bool isPair = lead == '\r' && text_.substr(byte_).starts_with("\r\n");
        byte_ = std::min(byte_ + (isPair ? 2 : length), text_.size());
        unit_ += length == 4 ? 2 : 1;
        if (lead == '\r' || lead == '\n') {
            ++line_;
            lineBegin_ = byte_;
        }
    }

    std::string_view text_;
    std::size_t byte_ = 0;
    qsizetype unit_ = 0;
    int line_ = 0;
    std::size_t lineBegin_ = 0;
};

QString withLineFeeds(QString text) {
    return text.replace("\r\n", "\n").replace(u'\r', u'\n');
}

} // namespace

Pattern::Pattern(const Query& query) : isRegex_(query.isRegex) {
    if (query.text.isEmpty()) {
        return;
    }
    QRegularExpression::PatternOptions options =
        QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !query.matchesCase);
    expression_ =
        QRegularExpression(isRegex_ ? query.text : QRegularExpression::escape(withLineFeeds(query.text)), options);
    // Checked before it is wrapped, so that an error's place is one in what the user typed.
    if (expression_.isValid() && query.wholeWords) {
        const QString edge = R"((?:(?<!\w)|(?!\w)))";
        expression_.setPattern(edge + "(?:" + expression_.pattern() + "\\E)" + edge);
    }
    if (!expression_.isValid()) {
        const qsizetype place = std::clamp<qsizetype>(expression_.patternErrorOffset(), 1, query.text.size());
        throw UserError(tr("Bad pattern at character %1: %2").arg(QString::number(place), expression_.errorString()));
    }
}

std::vector<Match> Pattern::find(std::string_view text, std::size_t most) const {
    std::vector<Match> matches;
    if (isEmpty()) {
        return matches;
    }
    const std::u16string units = toUtf16(text);
    const QString subject = withLineFeeds(QStringView(units).toString());
    TextWalk walk(text);
    QRegularExpressionMatchIterator all = expression_.globalMatch(subject);
    while (matches.size() < most && all.hasNext()) {
        const QRegularExpressionMatch found = all.next();
        Match& match = matches.emplace_back();
        match.begin = walk.advanceTo(found.capturedStart());
        match.line = walk.line();
        match.lineBegin = walk.lineBegin();
        match.end = walk.advanceTo(found.capturedEnd());
        if (isRegex_) {
            match.groups = found.capturedTexts();
        }
    }
    // After an empty match at the very end, Qt looks on past the text, and that fails too.
    if (!all.isValid() && (matches.empty() || matches.back().begin < text.size())) {
        throw UserError(tr("The pattern has too many ways to match"));
    }
    return matches;
}

QString Pattern::group(const QString& nameOrNumber, const Match& match) const {
    bool isNumber = false;
    qsizetype number = nameOrNumber.toInt(&isNumber);
    if (!isNumber) {
        number = expression_.namedCaptureGroups().indexOf(nameOrNumber);
    }
    if (number < 0 || number > expression_.captureCount()) {
        throw UserError(tr("The pattern has no group %1").arg(nameOrNumber));
    }
    return match.groups.value(number);
}

QString Pattern::expand(const QString& replacement, const Match& match) const {
    if (!isRegex_) {
        return replacement;
    }
    QString expanded;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& escape : escapes_.globalMatch(replacement)) {
        expanded += replacement.mid(done, escape.capturedStart() - done);
        done = escape.capturedEnd();
        constexpr int lastCharacterGroup = 2;
        const QString what = escape.captured(escape.lastCapturedIndex());
        if (escape.lastCapturedIndex() > lastCharacterGroup) {
            expanded += group(what, match);
        } else {
            expanded += what == "n" ? "\n" : what == "t" ? "\t" : what;
        }
    }
    return expanded + replacement.mid(done);
}

std::string Pattern::replace(std::string_view text, std::span<const Match> matches, const QString& replacement) const {
    const QsciScintilla::EolMode mode = LineEnds::of(text).first.value_or(QsciScintilla::EolUnix);
    std::string replaced;
    std::size_t done = 0;
    for (const Match& match : matches) {
        replaced += text.substr(done, match.begin - done);
        replaced += withLineEnds(expand(replacement, match).toStdString(), mode);
        done = match.end;
    }
    return replaced.append(text.substr(done));
}

} // namespace mshell

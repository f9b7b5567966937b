#include "emulator/formats/xml_input.h"

#include <QRegularExpression>

#include <charconv>

namespace mshell {
namespace {

// A forbidden character passes through the parser as this noncharacter and four hexadecimal digits.
constexpr char16_t escape = 0xfdd0;
constexpr std::string_view escapeInUtf8 = "\xef\xb7\x90";
constexpr int escapeDigits = 4;
constexpr std::size_t prologSize = 8192;

bool needsEscape(char32_t code) {
    const bool isControl = code < ' ' && code != '\t' && code != '\n' && code != '\r';
    return isControl || QChar::isSurrogate(code) || code == escape || code == 0xfffe || code == 0xffff;
}

/// The character with which `text` starts, as far as it may need an escape, and its length in bytes.
std::pair<char32_t, std::size_t> leadingCharacter(std::string_view text) {
    if (text.starts_with("&#")) {
        constexpr std::size_t longestReference = 12;
        const bool isHexadecimal = text.starts_with("&#x");
        const std::string_view digits = text.substr(isHexadecimal ? 3 : 2, longestReference);
        std::uint32_t code = 0;
        const auto [end, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), code, isHexadecimal ? 16 : 10);
        if (error == std::errc() && digits.substr(end - digits.data()).starts_with(';')) {
            return {code, end + 1 - text.data()};
        }
    }
    if (text.starts_with(escapeInUtf8)) {
        return {escape, escapeInUtf8.size()};
    }
    return {static_cast<unsigned char>(text.front()), 1};
}

/// The text is UTF-8 by now, so the declaration, which may say otherwise, is blanked. Lines keep their numbers.
QByteArray parsable(const InputFile& file) {
    std::string_view text = file.text();
    QByteArray xml;
    xml.reserve(std::ssize(text));
    const std::size_t declarationEnd = text.substr(0, prologSize).find("?>");
    if (startsWithWord(trimmed(text), "<?xml ") && declarationEnd != std::string_view::npos) {
        const std::string_view declaration = text.substr(0, declarationEnd + 2);
        xml.append(std::count(declaration.begin(), declaration.end(), '\n'), '\n');
        text.remove_prefix(declaration.size());
    }
    while (!text.empty()) {
        const auto [code, length] = leadingCharacter(text);
        if (needsEscape(code)) {
            xml.append(escapeInUtf8).append(QByteArray::number(uint{code}, 16).rightJustified(escapeDigits, '0'));
        } else {
            xml.append(text.data(), static_cast<qsizetype>(length));
        }
        text.remove_prefix(length);
    }
    return xml;
}

QString unescaped(QStringView value) {
    QString text;
    for (qsizetype at = 0; (at = value.indexOf(escape)) >= 0; value = value.mid(at + 1 + escapeDigits)) {
        text.append(value.first(at)).append(QChar(value.mid(at + 1, escapeDigits).toUShort(nullptr, 16)));
    }
    return text.append(value);
}

/// The parser compares each attribute of an element with every other, which takes minutes when they are many.
void checkAttributeCounts(const InputFile& file) {
    int attributes = 0;
    int line = 1;
    bool isAfterEquals = false;
    for (const char c : file.text()) {
        line += c == '\n' ? 1 : 0;
        attributes = c == '<' ? 0 : attributes + (isAfterEquals && (c == '"' || c == '\'') ? 1 : 0);
        isAfterEquals = c == '=' || (isAfterEquals && static_cast<unsigned char>(c) <= ' ');
        if (attributes > limits::columns) {
            file.refuse(
                Error::ErrTooBig, line,
                Formats::tr("this element has more than %1 attributes, which is the limit").arg(limits::columns));
        }
    }
}

/// Without Unicode to go by, the file was read as Windows-1252, which would garble any other code page.
void checkDeclaredEncoding(const InputFile& file) {
    static const QRegularExpression declared(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']*))");
    static const QRegularExpression harmless("^(utf.*|.*ascii|.*1252|iso.?8859.?1|latin.?1|)$",
                                             QRegularExpression::CaseInsensitiveOption);
    const QString name = declared.match(toQString(file.text().substr(0, prologSize))).captured(1);
    if (file.encoding() == Encoding::Windows1252 && !harmless.match(name).hasMatch()) {
        file.refuse(Error::ErrNotSupported, 1,
                    Formats::tr("the encoding %1 cannot be read; save the file as UTF-8").arg(excerpt(name)));
    }
}

} // namespace

XmlInput::XmlInput(InputFile& file) : file_(file) {
    checkDeclaredEncoding(file);
    checkAttributeCounts(file);
    buffer_.setData(parsable(file));
    buffer_.open(QIODevice::ReadOnly);
    reader_.setDevice(&buffer_);
    // Many GPX files use prefixes that they never declare.
    reader_.setNamespaceProcessing(false);
}

bool XmlInput::hasRoot(const InputFile& file, const QString& name) {
    static const QRegularExpression root(
        R"(^(?>\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)*+<(?:\w+:)?([\w.-]+))",
        QRegularExpression::DotMatchesEverythingOption);
    return root.match(toQString(file.text().substr(0, prologSize))).captured(1).compare(name, Qt::CaseInsensitive) == 0;
}

void XmlInput::advance() {
    line_ = static_cast<int>(reader_.lineNumber());
    reader_.readNext();
    if (reader_.hasError()) {
        file_.refuse(Error::ErrCorrupt, static_cast<int>(reader_.lineNumber()),
                     Formats::tr("the XML is damaged or cut short (%1)").arg(reader_.errorString()));
    }
    if (reader_.isDTD() && !reader_.entityDeclarations().isEmpty()) {
        file_.refuse(Error::ErrNotSupported, line_, Formats::tr("XML that declares entities is not read"));
    }
    depth_ += reader_.isStartElement() ? 1 : reader_.isEndElement() ? -1 : 0;
    if (depth_ > limits::xmlDepth) {
        file_.refuse(Error::ErrTooBig, line_,
                     Formats::tr("elements are nested more than %1 deep, which is the limit").arg(limits::xmlDepth));
    }
}

bool XmlInput::nextElement() {
    if (std::exchange(isTokenUnseen_, false) && reader_.isStartElement()) {
        return true;
    }
    // The parser reads ahead, so the last of the file is reported only when all is done.
    file_.reach(std::min<std::size_t>(buffer_.pos(), file_.text().size() - 1));
    do {
        advance();
    } while (!reader_.isStartElement() && !reader_.atEnd());
    return reader_.isStartElement();
}

bool XmlInput::is(QStringView name) const {
    const QStringView qualified = reader_.qualifiedName();
    return qualified.sliced(qualified.indexOf(u':') + 1).compare(name, Qt::CaseInsensitive) == 0;
}

std::optional<QString> XmlInput::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = reader_.attributes();
    for (const QXmlStreamAttribute& attribute : attributes) {
        if (attribute.qualifiedName().compare(name, Qt::CaseInsensitive) == 0) {
            return unescaped(attribute.value());
        }
    }
    return std::nullopt;
}

QString XmlInput::text() {
    QString text;
    for (advance(); !reader_.isStartElement() && !reader_.isEndElement(); advance()) {
        text += reader_.isCharacters() ? reader_.text() : QStringView();
    }
    isTokenUnseen_ = true;
    return unescaped(text).trimmed();
}

QByteArray xmlEscaped(const QString& text) {
    QString escaped;
    for (const QChar unit : text) {
        if (unit < u' ' || needsEscape(unit.unicode()) || QStringView(u"<>&\"'").contains(unit)) {
            escaped += "&#" + QString::number(unit.unicode()) + ';';
        } else {
            escaped += unit;
        }
    }
    return escaped.toUtf8();
}

} // namespace mshell

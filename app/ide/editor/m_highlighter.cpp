#include "app/ide/editor/m_highlighter.h"

#include "interpreter/m/lexer.h"

#include <Qsci/qsciscintilla.h>

namespace mshell {
namespace {

using m::TokenKind;

struct Look {
    const char* name;
    QRgb onLight;
    QRgb onDark;
};

constexpr std::array<Look, MHighlighter::StyleCount> looks{{
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Plain"), 0x1f2430, 0xdde1e8},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Keyword"), 0x7a2ca8, 0xcf9bf0},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Constant"), 0xa04a00, 0xf0b072},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Number"), 0xa04a00, 0xf0b072},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "String"), 0x1d7232, 0x98d18c},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Comment"), 0x687182, 0x8f99ab},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Operator"), 0x465063, 0xb4bccb},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Function"), 0x1557b8, 0x85b8f7},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Module"), 0x0a6e78, 0x6fcfd6},
    {QT_TRANSLATE_NOOP("mshell::MHighlighter", "Fault"), 0xc4202b, 0xff8a8f},
}};

MHighlighter::Style styleOf(const m::Token& token, std::string_view text, TokenKind following) {
    switch (token.kind) {
    case TokenKind::Name:
        if (text == "print") {
            return MHighlighter::Keyword;
        }
        if (following == TokenKind::LeftParen) {
            return MHighlighter::Function;
        }
        return following == TokenKind::Dot ? MHighlighter::Module : MHighlighter::Plain;
    case TokenKind::True:
    case TokenKind::False:
    case TokenKind::Null:
        return MHighlighter::Constant;
    case TokenKind::Number:
        return MHighlighter::Number;
    case TokenKind::String:
    case TokenKind::UnclosedString:
        return MHighlighter::String;
    case TokenKind::Comment:
    case TokenKind::UnclosedComment:
        return MHighlighter::Comment;
    case TokenKind::BadNumber:
    case TokenKind::BadCharacter:
        return MHighlighter::Fault;
    default:
        break;
    }
    if (token.isForeign) {
        return MHighlighter::Fault;
    }
    return m::isReservedWord(token.kind) ? MHighlighter::Keyword : MHighlighter::Operator;
}

} // namespace

MHighlighter::MHighlighter(const QFont& font, const QPalette& palette, QObject* parent) : QsciLexerCustom(parent) {
    const QColor paper = palette.color(QPalette::Base);
    setDefaultFont(font);
    setDefaultPaper(paper);
    for (int style = 0; style < StyleCount; ++style) {
        QFont styled = font;
        styled.setBold(style == Keyword);
        setFont(styled, style);
        setPaper(paper, style);
        setColor(paper.lightness() < 128 ? looks.at(style).onDark : looks.at(style).onLight, style);
    }
    setDefaultColor(color(Plain));
}

QString MHighlighter::description(int style) const {
    return style >= 0 && style < StyleCount ? tr(looks.at(style).name) : QString();
}

void MHighlighter::styleText(int start, int end) {
    QsciScintilla& view = *editor();
    long line = view.SendScintilla(QsciScintilla::SCI_LINEFROMPOSITION, start);
    long position = view.SendScintilla(QsciScintilla::SCI_POSITIONFROMLINE, line);
    auto depth = static_cast<int>(line > 0 ? view.SendScintilla(QsciScintilla::SCI_GETLINESTATE, line - 1) : 0);
    startStyling(static_cast<int>(position));
    for (; position < end; ++line) {
        const long length = view.SendScintilla(QsciScintilla::SCI_LINELENGTH, line);
        const QByteArray bytes = view.bytes(static_cast<int>(position), static_cast<int>(position + length));
        depth = styleLine({bytes.constData(), static_cast<std::size_t>(length)}, depth);
        view.SendScintilla(QsciScintilla::SCI_SETLINESTATE, line, depth);
        position += length;
    }
}

int MHighlighter::styleLine(std::string_view line, int commentDepth) {
    m::Lexer lexer(line, commentDepth);
    std::size_t styled = 0;
    for (m::Token token = lexer.next(); token.kind != TokenKind::EndOfFile;) {
        const m::Token following = lexer.next();
        const auto [begin, end] = token.span;
        setStyling(static_cast<int>(begin - styled), Plain);
        setStyling(static_cast<int>(end - begin), styleOf(token, line.substr(begin, end - begin), following.kind));
        styled = end;
        token = following;
    }
    setStyling(static_cast<int>(line.size() - styled), Plain);
    return lexer.commentDepth();
}

} // namespace mshell

#pragma once

#include <Qsci/qscilexercustom.h>

namespace mshell {

/// Colours m with the compiler's own lexer. Each line remembers how many comments are open at its end, so an edit
/// restyles only from its own line on.
class MHighlighter : public QsciLexerCustom {
    Q_OBJECT

public:
    enum Style { Plain, Keyword, Constant, Number, String, Comment, Operator, Function, Module, Fault, StyleCount };

    MHighlighter(const QFont& font, const QPalette& palette, QObject* parent);

    const char* language() const override { return "m"; }
    QString description(int style) const override;
    void styleText(int start, int end) override;

private:
    /// Returns the depth of comments at its end.
    int styleLine(std::string_view line, int commentDepth);
};

} // namespace mshell

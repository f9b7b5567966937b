#pragma once

#include "interpreter/vm/assistance.h"

#include <QCoreApplication>
#include <QIcon>

namespace mshell {

/// Puts symbols into words, for lists, tips and the reference.
class SymbolText {
    Q_DECLARE_TR_FUNCTIONS(SymbolText)

public:
    static QIcon icon(const CodeSymbol& symbol);
    /// `sms.send`.
    static QString fullName(const CodeSymbol& symbol);
    /// What follows the name in a list, as plain text: a function's parameters, or a constant's value.
    static QString suffix(const CodeSymbol& symbol);
    /// A class with its base, as in "Square is Shape".
    static QString lineage(const CodeSymbol& type);

    /// The rest give rich text. Here backquotes mark code, and all else is taken literally.
    static QString prose(std::string_view text);
    /// One line for each form. With an `argument`, its parameter stands out, and the forms that lack it are dimmed.
    static QString heading(const CodeSymbol& symbol, std::optional<int> argument = {});
    /// The help and the permissions needed. Empty if there are none.
    static QString explanation(const CodeSymbol& symbol);
    /// Both of the above.
    static QString description(const CodeSymbol& symbol, std::optional<int> argument = {});
    static QString muted(const QString& richText);

private:
    static QString kindName(const CodeSymbol& symbol);
};

} // namespace mshell

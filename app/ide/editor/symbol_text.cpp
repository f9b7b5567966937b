#include "app/ide/editor/symbol_text.h"

#include "app/ide/editor/editor_look.h"
#include "app/ide/look/icons.h"
#include "app/ide/look/inks.h"
#include "emulator/phone/permissions.h"

#include <QGuiApplication>

namespace mshell {
namespace {

QString escaped(std::string_view text) {
    return QString::fromUtf8(text).toHtmlEscaped();
}

QString tinted(const QString& richText, const QColor& color) {
    return QString("<span style='color:%1'>%2</span>").arg(color.name(), richText);
}

QString inCodeFont(const QString& richText) {
    return QString("<span style=\"font-family:'%1'\">%2</span>").arg(codeFont().family(), richText);
}

QString typeSuffix(const CodeSymbol& symbol) {
    return symbol.type.empty() || symbol.kind == CodeSymbol::Kind::Class ? QString()
                                                                         : ": " + QString::fromStdString(symbol.type);
}

/// A keyword that takes arguments is a statement, which has no brackets around them.
QString parameterList(const CodeSymbol& symbol, const QStringList& parameters) {
    if (symbol.kind == CodeSymbol::Kind::Keyword) {
        return parameters.isEmpty() ? QString() : u' ' + parameters.join(", ");
    }
    return u'(' + parameters.join(", ") + u')';
}

QString formText(const CodeSymbol& function, const CodeSymbol::Form& form, std::optional<int> argument) {
    const auto more = static_cast<int>(std::ranges::find(form, "...") - form.begin());
    const int current = argument ? std::min(*argument, more) : -1;
    QStringList parameters;
    for (const std::string& parameter : form) {
        const QString text = escaped(parameter);
        parameters << (parameters.size() == current ? "<b><u>" + text + "</u></b>" : text);
    }
    const QString name = SymbolText::fullName(function);
    const QString list = parameterList(function, parameters) + typeSuffix(function).toHtmlEscaped();
    const bool fits = current < std::ssize(form) || argument == 0;
    return fits ? tinted(name, colorOf(Ink::Function, QGuiApplication::palette())) + list
                : SymbolText::muted(name + list);
}

} // namespace

QIcon SymbolText::icon(const CodeSymbol& symbol) {
    constexpr std::array names{"local", "field", "global", "constant", "keyword", "function", "class", "module"};
    return themedIcon(QString("symbol_") + names.at(static_cast<std::size_t>(symbol.kind)));
}

QString SymbolText::fullName(const CodeSymbol& symbol) {
    const bool isMember = !symbol.module.empty() && symbol.kind != CodeSymbol::Kind::Module;
    const std::string name = symbol.owner.empty() ? symbol.name : symbol.owner + "." + symbol.name;
    return QString::fromStdString(isMember ? symbol.module + "." + name : name);
}

QString SymbolText::suffix(const CodeSymbol& symbol) {
    if (symbol.forms.empty()) {
        const bool hasValue = symbol.kind == CodeSymbol::Kind::Constant && !symbol.detail.empty();
        return typeSuffix(symbol) + (hasValue ? " = " + QString::fromStdString(symbol.detail) : QString());
    }
    QStringList parameters;
    for (const std::string& parameter : symbol.forms.back()) {
        parameters << QString::fromStdString(parameter).simplified();
    }
    return parameterList(symbol, parameters) + typeSuffix(symbol);
}

QString SymbolText::lineage(const CodeSymbol& type) {
    return QString::fromStdString(type.type.empty() ? type.name : type.name + " is " + type.type);
}

QString SymbolText::prose(std::string_view text) {
    const QStringList pieces = escaped(text).split(u'`');
    const QColor codeColor = colorOf(Ink::Module, QGuiApplication::palette());
    QString rich = pieces.front();
    for (qsizetype index = 1; index < pieces.size(); ++index) {
        const bool isClosed = index + 1 < pieces.size();
        rich += index % 2 == 0 ? pieces[index]
                : isClosed     ? inCodeFont(tinted(pieces[index], codeColor))
                               : u'`' + pieces[index];
    }
    return rich;
}

QString SymbolText::muted(const QString& richText) {
    return tinted(richText, colorOf(Tone::Muted, QGuiApplication::palette()));
}

QString SymbolText::kindName(const CodeSymbol& symbol) {
    switch (symbol.kind) {
    case CodeSymbol::Kind::Local:
        return tr("local variable");
    case CodeSymbol::Kind::Field:
        return tr("field");
    case CodeSymbol::Kind::Global:
        return tr("global variable");
    case CodeSymbol::Kind::Constant:
        return tr("constant");
    case CodeSymbol::Kind::Module:
        return tr("module");
    default:
        return {};
    }
}

QString SymbolText::heading(const CodeSymbol& symbol, std::optional<int> argument) {
    QStringList lines;
    if (symbol.kind == CodeSymbol::Kind::Class && !argument) {
        lines << inCodeFont("class " + lineage(symbol).toHtmlEscaped());
    }
    for (const CodeSymbol::Form& form : symbol.forms) {
        lines << inCodeFont(formText(symbol, form, argument));
    }
    if (symbol.kind == CodeSymbol::Kind::Keyword && lines.isEmpty()) {
        lines << inCodeFont(escaped(symbol.detail.empty() ? symbol.name : symbol.detail));
    } else if (lines.isEmpty()) {
        const QString name = symbol.kind == CodeSymbol::Kind::Module ? escaped(symbol.module) : fullName(symbol);
        lines << inCodeFont(name + suffix(symbol).toHtmlEscaped()) + "&nbsp; " + muted(kindName(symbol));
    }
    return lines.join("<br>");
}

QString SymbolText::explanation(const CodeSymbol& symbol) {
    QStringList needs;
    if (symbol.needs.always != 0) {
        needs << tr("Needs %1.").arg(escaped(permissionNames(symbol.needs.always)));
    }
    if (symbol.needs.sometimes != 0) {
        needs << tr("May need %1.").arg(escaped(permissionNames(symbol.needs.sometimes)));
    }
    QStringList lines{prose(symbol.help)};
    if (!needs.isEmpty()) {
        lines << tinted(needs.join(u' '), colorOf(Tone::Warning, QGuiApplication::palette()));
    }
    lines.removeAll(QString());
    return lines.join("<br>");
}

QString SymbolText::description(const CodeSymbol& symbol, std::optional<int> argument) {
    const QString below = explanation(symbol);
    return "<div style='white-space:pre'>" + heading(symbol, argument) + "</div>" +
           (below.isEmpty() ? "" : "<div style='margin-top:3px'>" + below + "</div>");
}

} // namespace mshell

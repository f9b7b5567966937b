#include "interpreter/basic/assist/keyword_symbols.h"

#include "interpreter/basic/support.h"

#include <algorithm>

namespace mshell::basic {
namespace {

std::vector<CodeSymbol::Form> listedForms(const Keyword& keyword) {
    std::vector<CodeSymbol::Form> forms;
    for (const Form& form : keyword.forms) {
        CodeSymbol::Form& names = forms.emplace_back();
        for (const Parameter& parameter : form.parameters) {
            names.emplace_back(parameter.name);
        }
        if (form.repeatsLast) {
            names.emplace_back("...");
        }
    }
    return forms;
}

std::vector<CodeSymbol::Form> shownForms(const Keyword& keyword) {
    using Shown = CodeSymbol::Form;
    switch (keyword.word) {
    case Word::If:
        return {Shown{"condition THEN statements"}};
    case Word::For:
        return {Shown{"I%=first TO last"}, Shown{"I%=first TO last STEP n"}};
    case Word::Dim:
        return {Shown{"name(count)"}};
    case Word::Rem:
        return {Shown{"comment"}};
    case Word::Data:
        return {Shown{"value", "..."}};
    default:
        return listedForms(keyword);
    }
}

} // namespace

CodeSymbol symbolOf(const Keyword& keyword, const Library& library) {
    const bool isFunction = keyword.kind == Keyword::Kind::Function;
    CodeSymbol symbol{isFunction ? CodeSymbol::Kind::Function : CodeSymbol::Kind::Keyword, std::string(keyword.name)};
    symbol.forms = shownForms(keyword);
    symbol.help = keyword.help;
    if (const NativeFunction* native = nativeOf(keyword, library)) {
        symbol.needs = native->needs();
    }
    return symbol;
}

std::vector<const Keyword*> offeredKeywords() {
    std::vector<const Keyword*> offered;
    for (const Keyword& keyword : keywords()) {
        if (!keyword.help.empty() && keyword.isSupported() && findKeyword(keyword.name) == &keyword) {
            offered.push_back(&keyword);
        }
    }
    std::ranges::sort(offered, {}, &Keyword::name);
    return offered;
}

const NativeFunction* nativeOf(const Keyword& keyword, const Library& library) {
    return nativeNamed(keyword.word == Word::PrintTo     ? support::printTo
                       : keyword.word == Word::InputFrom ? support::inputFrom
                                                         : keyword.name,
                       library);
}

const NativeFunction* nativeNamed(std::string_view name, const Library& library) {
    for (const NativeModule& module : library.modules) {
        if (const NativeFunction* function = module.findFunction(name)) {
            return function;
        }
    }
    return nullptr;
}

} // namespace mshell::basic

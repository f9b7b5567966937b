#include "interpreter/m/remedies.h"

#include "interpreter/m/spelling.h"

namespace mshell::m::remedies {
namespace {

template <class Map>
void addKeys(Names& names, const Map& map) {
    for (const auto& entry : map) {
        names.push_back(entry.first);
    }
}

void addFunctions(Names& names, const NativeModule& module) {
    for (const NativeFunction& function : module.functions()) {
        names.push_back(function.name());
    }
}

std::string prefixOf(const Reference& reference) {
    switch (reference.prefix) {
    case Reference::Prefix::Module:
        return std::string(reference.module.text) + ".";
    case Reference::Prefix::Own:
        return "..";
    case Reference::Prefix::Main:
        return ".";
    case Reference::Prefix::None:
        break;
    }
    return "";
}

std::string forForeignWord(std::string_view word) {
    const std::string lower = lowerCase(word);
    if (lower == "nil" || lower == "none" || lower == "undefined") {
        return "m writes `null`";
    }
    if (lower == "continue") {
        return "m has no `continue`; put the rest of the loop in an `if`";
    }
    if (lower == "var" || lower == "let" || lower == "local") {
        return "m needs no declarations: assigning to a variable creates it";
    }
    if (lower == "import" || lower == "require" || lower == "include") {
        return "m writes `use`";
    }
    return lower == "endif" || lower == "done" || lower == "wend" ? "m ends every block with `end`" : "";
}

const statement::Function* declarationIn(const Module& module, std::string_view name) {
    for (const Statement& statement : module.tree.statements) {
        const auto* function = std::get_if<statement::Function>(&statement.node);
        if (function != nullptr && !function->owner && function->name.text == name) {
            return function;
        }
    }
    return nullptr;
}

template <class Member>
std::string inSomeModule(std::string_view name, const Library& library,
                         const Member* (NativeModule::*find)(std::string_view) const) {
    for (const NativeModule& module : library.modules) {
        if (!module.name().empty() && (module.*find)(name) != nullptr) {
            const std::string moduleName(module.name());
            return didYouMean(moduleName + "." + std::string(name)) + " It needs " + code("use " + moduleName);
        }
    }
    return "";
}

Names moduleNames(const Library& library) {
    Names names;
    for (const NativeModule& module : library.modules) {
        names.push_back(module.name());
    }
    return names;
}

} // namespace

std::string forVariable(const Reference& reference, const Variables* locals, const Module& owner,
                        const Library& library) {
    const std::string_view name = reference.name.text;
    const bool isBare = reference.prefix == Reference::Prefix::None;
    const NativeModule* native = isBare ? library.find("") : owner.native;
    if (isBare && owner.globals.contains(name)) {
        return didYouMean(".." + std::string(name)) + " Inside a function, a global needs that prefix";
    }
    if (isBare && native->findConstant(name) != nullptr) {
        return didYouMean("." + std::string(name));
    }
    if (owner.functions.contains(name) || (native != nullptr && native->findFunction(name) != nullptr)) {
        const std::string written = prefixOf(reference) + std::string(name);
        return "it is a function: call it as " + code(written + "(...)") + ", or refer to it as " + code("&" + written);
    }
    if (std::string note = isBare ? forForeignWord(name) : ""; !note.empty()) {
        return note;
    }
    Names names = isBare ? Names{"print", "true", "false", "null", "return", "break", "while", "function"} : Names{};
    addKeys(names, isBare && locals != nullptr ? *locals : owner.globals);
    if (owner.native != nullptr) {
        for (const NativeConstant& constant : owner.native->constants()) {
            names.push_back(constant.name);
        }
    }
    const std::string note = closest(name, names, prefixOf(reference));
    return note.empty() && isBare ? inSomeModule(name, library, &NativeModule::findConstant) : note;
}

std::string forFunction(const Reference& reference, const Module& owner, const Module& script, const Library& library) {
    const std::string name(reference.name.text);
    const bool isBare = reference.prefix == Reference::Prefix::None;
    for (const Module* module : {&owner, isBare ? &script : &owner}) {
        if (const statement::Function* later = declarationIn(*module, name)) {
            return "it is declared too late, at " + Location{module->source, later->name.span}.text() +
                   "; move it up, or declare it above with " + code("function " + name + "(...) forward");
        }
    }
    if (isBare && owner.globals.contains(name)) {
        return didYouMean(".." + name) + " Inside a function, a global needs that prefix";
    }
    if (std::string note = isBare ? inSomeModule(name, library, &NativeModule::findFunction) : ""; !note.empty()) {
        return note;
    }
    Names names;
    addKeys(names, owner.functions);
    addKeys(names, owner.classes);
    if (owner.native != nullptr) {
        addFunctions(names, *owner.native);
    } else if (isBare || &owner == &script) {
        addFunctions(names, *library.find(""));
        names.emplace_back("print");
    }
    return name == "print" ? "`print` is a statement and has no value" : closest(name, names, prefixOf(reference));
}

std::string forPrefix(const Reference& reference, bool isVariable, const Names& namesInUse, const Library& library) {
    const std::string name(reference.module.text);
    if (library.find(lowerCase(name)) == nullptr) {
        if (isVariable) {
            return code(name) + " is a variable; an element is written " +
                   code(name + "[\"" + std::string(reference.name.text) + "\"]");
        }
        Names names = moduleNames(library);
        names.insert(names.end(), namesInUse.begin(), namesInUse.end());
        if (std::string note = closest(name, names); !note.empty()) {
            return note;
        }
    }
    return "add " + code("use " + name) + " above this line";
}

std::string forMissingModule(std::string_view name, const Library& library) {
    const std::string note = closest(name, moduleNames(library));
    const std::string file(name);
    return note.empty() ? "it is not built in, and there is no " + code(file + ".mm") + " or " + code(file + ".m") +
                              " beside the script"
                        : note;
}

} // namespace mshell::m::remedies

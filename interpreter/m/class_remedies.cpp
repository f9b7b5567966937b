#include "interpreter/m/remedies.h"
#include "interpreter/m/spelling.h"

namespace mshell::m::remedies {
namespace {

/// How a module writes the name of a class.
std::string spelledIn(const Module& from, const DeclaredClass& type) {
    return (type.module == from.name ? "" : type.module + ".") + type.name;
}

/// The first class that has the member, and is a kind of `ancestor` if that is given.
ClassType classWith(std::string_view member, const Module& from, ClassType ancestor = nullptr) {
    for (const DeclaredClass& type : from.types->classes) {
        if (type.hasMember(member) && (ancestor == nullptr || type.isKindOf(ancestor))) {
            return &type;
        }
    }
    return nullptr;
}

std::string closestMember(std::string_view name, bool isCall, const DeclaredClass& type) {
    Names names;
    for (const DeclaredClass::Field& field : type.fields.all()) {
        names.push_back(field.name);
    }
    for (const DeclaredClass::Method& method : type.methods.all()) {
        names.push_back(isCall ? std::string_view(method.name) : std::string_view());
    }
    return closest(name, names);
}

std::string ifDeclaredLater(std::string_view name, const Module& owner) {
    for (const Statement& statement : owner.tree.statements) {
        if (const auto* later = statement.as<statement::Class>(); later != nullptr && later->name.text == name) {
            return "that class is declared too late, at " + Location{owner.source, later->name.span}.text();
        }
    }
    return "";
}

} // namespace

std::string forClass(const Reference& name, const Module& owner) {
    if (const std::string note = ifDeclaredLater(name.name.text, owner); !note.empty()) {
        return note + "; move it up, or declare it above with " +
               code("class " + std::string(name.name.text) + " forward");
    }
    Names names;
    for (const auto& entry : owner.classes) {
        names.push_back(entry.first);
    }
    for (const auto& [prefix, used] : owner.used) {
        if (used.module != nullptr && used.module->classes.contains(name.name.text)) {
            return didYouMean(prefix + "." + std::string(name.name.text));
        }
    }
    const std::string note =
        closest(name.name.text, names, name.module.text.empty() ? "" : std::string(name.module.text) + ".");
    return note.empty() && name.prefix == Reference::Prefix::None ? "only a class can be a type" : note;
}

std::string forMember(std::string_view name, bool isCall, const DeclaredClass& type, const Module& from) {
    const std::string member(name);
    if (type.methods.find(name) != nullptr) {
        return "it is a method: call it as " + code(member + "(...)");
    }
    if (const ClassType heir = classWith(name, from, &type)) {
        return "the class " + code(heir->name) + " has it; a cast is written " +
               code(".(" + spelledIn(from, *heir) + ")" + member);
    }
    return closestMember(name, isCall, type);
}

std::string forUntypedValue(std::string_view value, std::string_view member, const Module& from) {
    const ClassType type = classWith(member, from);
    const std::string name = type != nullptr ? spelledIn(from, *type) : "Class";
    return "cast it, as in " + code(std::string(value) + ".(" + name + ")" + std::string(member)) +
           ", or assign it to a variable with a type, as in " + code("v: " + name + "=" + std::string(value));
}

std::string forMemberPrefix(const Reference& reference, bool isVariable, const Module& from) {
    const std::string start(reference.module.text);
    const std::string member(reference.name.text);
    if (const ClassType type = isVariable ? classWith(member, from) : nullptr) {
        const std::string name = spelledIn(from, *type);
        return code(start) + " has no type; declare it as " + code(start + ": " + name) + ", or cast it, as in " +
               code(start + ".(" + name + ")" + member);
    }
    if (const auto global = from.globals.find(start);
        !isVariable && global != from.globals.end() && (global->second.type || global->second.pendingType)) {
        return didYouMean(".." + start + "." + member) + " Inside a function, a global needs that prefix";
    }
    if (!isVariable && from.classes.contains(start)) {
        return code(start) + " is a class, and only its instances have members";
    }
    if (start == "super") {
        return "`super.f(...)` can stand only in a method of a class that inherits";
    }
    return start == thisName && !isVariable ? "`this` can stand only in a method" : "";
}

std::string forBareMember(const Reference& reference, ClassType self, const Module& owner, bool isFunction) {
    const std::string name(reference.name.text);
    if (owner.classes.contains(name)) {
        return "it is a class: " + code(name + "(...)") + " makes an instance";
    }
    if (const std::string note = isFunction ? ifDeclaredLater(name, owner) : ""; !note.empty()) {
        return note + "; move it up";
    }
    if (reference.prefix != Reference::Prefix::None) {
        return "";
    }
    if (self == nullptr) {
        return name == thisName ? "`this` can stand only in the body of a method" : "";
    }
    if (self->methods.find(name) != nullptr) {
        return "it is a method, which can only be called";
    }
    if (name == "self") {
        return "m writes `this`";
    }
    return owner.globals.contains(name) ? "" : closestMember(name, isFunction, *self);
}

} // namespace mshell::m::remedies

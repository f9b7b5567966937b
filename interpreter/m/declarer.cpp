#include "interpreter/m/declarer.h"

#include <algorithm>

namespace mshell::m {
namespace {

int requiredCount(const std::vector<Parameter>& parameters) {
    return static_cast<int>(std::ranges::count(
        parameters, false, [](const Parameter& parameter) { return parameter.defaultValue.has_value(); }));
}

bool isKnown(ClassType type) {
    return type != nullptr && type != unavailableClass();
}

} // namespace

std::string placeIn(const Module& module, Span span) {
    return span.begin == earlierInput.begin ? "in an earlier input"
                                            : "on line " + std::to_string(module.errors.lineOf(span));
}

Arity arityOf(const statement::Function& function) {
    Arity arity;
    arity.allow(requiredCount(function.parameters), static_cast<int>(function.parameters.size()));
    return arity;
}

Arity withoutThis(const Arity& arity) {
    int most = arity.least();
    while (arity.accepts(most + 1)) {
        ++most;
    }
    Arity written;
    written.allow(arity.least() - 1, most - 1);
    return written;
}

ClassDefinition definitionOf(const DeclaredClass& type) {
    ClassDefinition definition{type.name, type.module, idOf(type.base)};
    for (const DeclaredClass::Field& field : type.fields.all()) {
        definition.fields.push_back({field.name, idOf(field.type)});
    }
    for (const DeclaredClass::Method& method : type.methods.all()) {
        definition.methods.push_back(method.function.id);
    }
    return definition;
}

void Declarer::declare(statement::Function& function) {
    const Name& name = function.name;
    if (function.owner) {
        defineMethod(function);
    } else if (const auto type = module_.classes.find(name.text); type != module_.classes.end()) {
        module_.errors.add(name.span, code(name.text) + " is already a class",
                           "it is declared " + placeIn(module_, type->second->declaration));
    } else if (const auto earlier = module_.functions.find(name.text); earlier != module_.functions.end()) {
        fulfil(function, earlier->second);
    } else {
        const DeclaredFunction declared = add(function, std::string(name.text), nullptr);
        module_.functions[name.text] = declared;
        settleTypes(function, {});
    }
}

DeclaredFunction Declarer::add(statement::Function& function, const std::string& name, ClassType owner) {
    const auto ordinal = static_cast<int>(module_.functions.size());
    function.id =
        program_.addFunction({(module_.name.empty() ? "" : module_.name + ".") + name, module_.number, ordinal},
                             requiredCount(function.parameters), static_cast<int>(function.parameters.size()));
    types_.signatures[*function.id] = {owner};
    return {*function.id, function.name.span, function.isForward};
}

/// Takes the function as the body of one that has been declared.
bool Declarer::fulfil(statement::Function& function, DeclaredFunction& declared) {
    const Name& name = function.name;
    const std::string place = placeIn(module_, declared.declaration);
    if (!declared.isForwardOnly || function.isForward) {
        module_.errors.add(name.span,
                           (function.owner ? "the method " : "the function ") + code(name.text) + " is declared twice",
                           "the first is " + place);
        return false;
    }
    if (const Arity& promised = program_.function(declared.id).arity; arityOf(function) != promised) {
        module_.errors.add(name.span, code(name.text) + " does not match its forward declaration",
                           "that one, " + place + ", takes " +
                               (function.owner ? withoutThis(promised) : promised).text());
        return false;
    }
    function.id = declared.id;
    declared = {declared.id, name.span, false};
    settleTypes(function, "its forward declaration");
    return true;
}

/// Adds the types that are written to those that the function has from an `earlier` declaration.
void Declarer::settleTypes(const statement::Function& function, const std::string& earlier) {
    Signature& signature = types_.signatures[*function.id];
    const auto settle = [&](ClassType& type, const ClassName& written, bool mayNarrow) {
        const ClassType given = scope_.bindClass(written);
        if (isKnown(given) && isKnown(type) && given != type && !(mayNarrow && given->isKindOf(type))) {
            module_.errors.add(written->span, "this type does not match " + earlier, "there it is " + code(type->name));
        }
        type = given != nullptr ? given : type;
    };
    signature.variables.resize(function.parameters.size());
    for (std::size_t index = 0; index < function.parameters.size(); ++index) {
        settle(signature.variables[index], function.parameters[index].className, false);
    }
    if (signature.owner != nullptr) {
        signature.variables.front() = signature.owner;
    }
    settle(signature.result, function.result, true);
}

void Declarer::declare(statement::Class& declared) {
    scope_.admits(versionWithClasses, "the class " + code(declared.name.text), declared.name.span);
    DeclaredClass* type = classFor(declared);
    if (type == nullptr || !hasRoomFor(declared.fields.size() + declared.body.size(), declared.name.span)) {
        return;
    }
    declared.declared = type;
    inherit(*type, declared.base);
    type->declaration = declared.name.span;
    type->isForwardOnly = declared.isForward;
    for (const statement::Class::Field& field : declared.fields) {
        addField(*type, field);
    }
    for (Statement& method : declared.body) {
        addMethod(*type, std::get<statement::Function>(method.node));
    }
}

/// A new class, or the one that was declared forward. Null if the name is taken.
DeclaredClass* Declarer::classFor(const statement::Class& declared) {
    const Name& name = declared.name;
    if (const auto function = module_.functions.find(name.text); function != module_.functions.end()) {
        module_.errors.add(name.span, code(name.text) + " is already a function",
                           "it is declared " + placeIn(module_, function->second.declaration));
        return nullptr;
    }
    DeclaredClass*& type = module_.classes[name.text];
    if (type == nullptr) {
        type = &types_.classes.emplace_back(
            DeclaredClass{std::string(name.text), module_.name, program_.addClass({}), name.span, true});
    } else if (!type->isForwardOnly || declared.isForward) {
        module_.errors.add(name.span, "the class " + code(name.text) + " is declared twice",
                           "the first is " + placeIn(module_, type->declaration));
        return nullptr;
    }
    return type;
}

void Declarer::inherit(DeclaredClass& type, const ClassName& baseName) {
    const ClassType base = scope_.bindClass(baseName);
    if (base == nullptr) {
        return;
    }
    type.isIncomplete = true;
    if (base == unavailableClass()) {
        // Only an optional module can be missing without an error.
        if (const auto* missing = std::get_if<binding::Unavailable>(&baseName->variable);
            missing && module_.isUsable()) {
            module_.errors.add(baseName->span, "a class cannot do without its base", missing->reason);
        }
    } else if (base == &type) {
        module_.errors.add(baseName->span, "a class cannot inherit from itself");
    } else if (base->isForwardOnly) {
        module_.errors.add(baseName->span, "the class " + code(base->name) + " is only declared forward here",
                           "a base must be defined above the classes that inherit from it");
    } else if (base->depth == maxClassDepth) {
        module_.errors.add(baseName->span,
                           "classes may inherit from each other " + std::to_string(maxClassDepth) + " deep");
    } else if (hasRoomFor(base->fields.all().size() + base->methods.all().size(), baseName->span)) {
        type.isIncomplete = base->isIncomplete;
        type.base = base;
        type.depth = base->depth + 1;
        type.fields = base->fields;
        type.methods = base->methods;
    }
}

bool Declarer::hasRoomFor(std::size_t members, Span span) {
    types_.memberCount += members;
    if (types_.memberCount > maxMembers) {
        module_.errors.add(span, "the classes of a script may have " + std::to_string(maxMembers) + " members in all");
    }
    return types_.memberCount <= maxMembers;
}

void Declarer::addField(DeclaredClass& type, const statement::Class::Field& field) {
    const Name& name = field.name;
    const ClassType fieldType = scope_.bindClass(field.className);
    if (const auto* earlier = type.fields.find(name.text)) {
        module_.errors.add(name.span, "the field " + code(name.text) + " is declared twice",
                           earlier->owner != &type ? "it is inherited from " + code(earlier->owner->name) : "");
    } else if (name.text == thisName) {
        module_.errors.add(name.span, "a field cannot be named `this`");
    } else {
        type.fields.put({std::string(name.text), &type, fieldType});
    }
}

void Declarer::addMethod(DeclaredClass& type, statement::Function& function) {
    const std::string name(function.name.text);
    const DeclaredClass::Method* earlier = type.methods.find(name);
    if (earlier != nullptr && earlier->owner == &type) {
        DeclaredClass::Method method = *earlier;
        fulfil(function, method.function);
        type.methods.put(std::move(method));
        return;
    }
    const DeclaredFunction declared = add(function, type.name + "." + name, &type);
    // Callers count on the result type of the method that this one takes the place of.
    types_.signatures[declared.id].result =
        earlier != nullptr ? types_.signatureOf(earlier->function.id).result : nullptr;
    settleTypes(function, "the inherited method");
    type.methods.put({name, &type, declared});
}

void Declarer::defineMethod(statement::Function& function) {
    const Name& owner = *function.owner;
    const auto found = module_.classes.find(owner.text);
    if (found == module_.classes.end()) {
        module_.errors.add(owner.span, "there is no class " + code(owner.text) + " above in this file");
        return;
    }
    DeclaredClass& type = *found->second;
    const DeclaredClass::Method* declared = type.methods.find(function.name.text);
    if (declared == nullptr || declared->owner != &type) {
        module_.errors.add(function.name.span,
                           "the class " + code(type.name) + " declares no method " + code(function.name.text),
                           "put " + code("function " + std::string(function.name.text) + "(...) forward") +
                               " into the class, above this line");
    } else if (DeclaredClass::Method method = *declared; fulfil(function, method.function)) {
        type.methods.put(method);
        if (function.result) {
            handDownResult(method);
        }
    }
}

/// A definition may add a result type when other classes have already overridden the method.
void Declarer::handDownResult(const DeclaredClass::Method& method) {
    const ClassType result = types_.signatureOf(method.function.id).result;
    for (const DeclaredClass& heir : types_.classes) {
        if (!heir.isKindOf(method.owner)) {
            continue;
        }
        ClassType& own = types_.signatures[heir.methods.all()[method.position].function.id].result;
        if (own == nullptr || result->isKindOf(own)) {
            own = result;
        } else if (!own->isKindOf(result)) {
            module_.errors.add(method.function.declaration,
                               "the result type does not match that in the class " + code(heir.name),
                               "there it is " + code(own->name));
        }
    }
}

} // namespace mshell::m

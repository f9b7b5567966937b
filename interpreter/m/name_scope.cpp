#include "interpreter/m/name_scope.h"

#include "interpreter/m/remedies.h"

namespace mshell::m {
namespace {

using Prefix = Reference::Prefix;

bool isBound(const Binding& binding) {
    return !std::holds_alternative<std::monostate>(binding);
}

const Variable* find(const Variables& variables, std::string_view name) {
    const auto found = variables.find(name);
    return found == variables.end() ? nullptr : &found->second;
}

bool offers(const Module& module, std::string_view name) {
    if (module.native != nullptr) {
        return module.native->findFunction(name) != nullptr || module.native->findConstant(name) != nullptr;
    }
    return module.globals.contains(name) || module.functions.contains(name) || module.classes.contains(name);
}

Callable identityOf(const Module& module, std::string_view name, std::ptrdiff_t ordinal) {
    return {(module.name.empty() ? "" : module.name + ".") + std::string(name), module.number,
            static_cast<int>(ordinal)};
}

} // namespace

void NameScope::import(Import& import) {
    const std::string name = lowerCase(import.module.text);
    const auto [module, problem] = registry_.load(name);
    const bool isUsable = module != nullptr && module->isUsable() &&
                          (module->native == nullptr || admits(module->native->version(), "the module " + code(name),
                                                               import.module.span, import.isOptional));
    if (module == nullptr && !import.isOptional) {
        module_.errors.add(import.module.span, "cannot load the module " + code(import.module.text),
                           problem.empty() ? remedies::forMissingModule(name, registry_.library()) : problem);
    } else if (module != nullptr && !import.isOptional) {
        module_.required.push_back(module);
        module_.lacksRequired = module_.lacksRequired || !isUsable;
    }
    if (isUsable && module->native == nullptr) {
        import.mainCode = module->mainCode;
        import.startedSlot = module->startedSlot;
    }
    const Used used{isUsable ? module : nullptr, import.isOptional, name};
    addName(import.module, used);
    if (import.alias) {
        addName(*import.alias, used);
    }
}

bool NameScope::admits(double version, const std::string& what, Span span, bool isOptional) {
    const Target target = registry_.target();
    const bool isAdmitted = !target || version <= *target;
    if (isAdmitted || !isOptional) {
        raiseTo(isOptional ? module_.optionalVersion : module_.neededVersion, {version, what, {module_.source, span}});
    }
    if (!isAdmitted && !isOptional) {
        module_.errors.add(span,
                           what + " needs " + versionName(version) + ", and the target is " + versionName(*target));
    }
    return isAdmitted;
}

bool NameScope::admitsMember(double version, const Used& owner, const Reference& reference) {
    return version <= oldestVersion || admits(version, code(identityOf(*owner.module, reference.name.text, 0).name),
                                              reference.span, owner.isOptional);
}

void NameScope::addName(const Name& name, const Used& used) {
    const auto [entry, isNew] = module_.used.try_emplace(lowerCase(name.text), used);
    if (entry->second.name != used.name) {
        module_.errors.add(name.span, code(name.text) + " already stands for the module " + code(entry->second.name));
    } else if (entry->second.module == nullptr && used.module != nullptr) {
        // A shell may find a module that was missing before.
        entry->second = used;
    } else if (!isNew) {
        entry->second.isOptional = entry->second.isOptional || used.isOptional;
    }
}

bool NameScope::isOwnGlobal(const Reference& reference, bool isInFunction) const {
    switch (reference.prefix) {
    case Prefix::None:
        return !isInFunction;
    case Prefix::Main:
        return &module_ == &registry_.script();
    case Prefix::Module:
        return lowerCase(reference.module.text) == module_.name;
    case Prefix::Own:
        break;
    }
    return true;
}

std::optional<NameScope::Used> NameScope::ownerOf(const Reference& reference) {
    if (reference.name.text.empty()) {
        return std::nullopt;
    }
    if (reference.prefix != Prefix::Module) {
        return Used{reference.prefix == Prefix::Main ? &registry_.script() : &module_};
    }
    const std::string name = lowerCase(reference.module.text);
    if (const auto used = module_.used.find(name); used != module_.used.end()) {
        return used->second;
    }
    if (name == module_.name) {
        return Used{&module_};
    }
    if (module_.errors.accepts(reference.span)) {
        std::vector<std::string_view> names;
        for (const auto& entry : module_.used) {
            names.push_back(entry.first);
        }
        const std::string_view start = reference.module.text;
        const bool isVariable = (locals_ != nullptr ? *locals_ : module_.globals).contains(start) ||
                                (self_ != nullptr && self_->fields.find(start) != nullptr);
        const std::string note = remedies::forMemberPrefix(reference, isVariable, module_);
        module_.errors.add(reference.module.span, "no module " + code(reference.module.text) + " is in use here",
                           note.empty() ? remedies::forPrefix(reference, isVariable, names, registry_.library())
                                        : note);
    }
    return std::nullopt;
}

Binding NameScope::constantIn(const Used& owner, const Reference& reference) {
    const Module& module = *owner.module;
    const std::string_view name = reference.name.text;
    const NativeConstant* constant = module.native->findConstant(name);
    if (constant == nullptr) {
        return name == "version" ? Binding(binding::Constant{module.native->version()}) : Binding();
    }
    if (!admitsMember(constant->version, owner, reference)) {
        return {};
    }
    if (const auto* getter = std::get_if<NativeFunction>(&constant->value)) {
        return binding::ComputedConstant{program_.nativeFunction(*getter, identityOf(module, name, 0))};
    }
    return binding::Constant{std::get<Literal>(constant->value)};
}

const Variable* NameScope::lookUpVariable(Reference& reference, const Used& owner) {
    const std::string_view name = reference.name.text;
    if (owner.module == nullptr) {
        reference.variable = name == "version" ? Binding(binding::Constant{}) : Binding();
        return nullptr;
    }
    if (reference.prefix == Prefix::None && locals_ != nullptr) {
        // No local but a parameter has the name of a field.
        const Variable* local = find(*locals_, name);
        if (local != nullptr) {
            reference.variable = binding::Local{local->place};
            reference.type = typeOf(*local, module_);
        } else if (const auto* field = self_ != nullptr ? self_->fields.find(name) : nullptr) {
            reference.variable = binding::Field{field->position};
            reference.type = field->type;
        }
        return local;
    }
    if (const Variable* global = find(owner.module->globals, name)) {
        reference.variable = binding::Global{global->place};
        reference.type = typeOf(*global, *owner.module);
        return global;
    }
    // The script and the builtins share one prefix.
    if (const Used native = owner.module == &registry_.script() ? Used{&registry_.builtins()} : owner;
        native.module->native != nullptr) {
        reference.variable = constantIn(native, reference);
    }
    return nullptr;
}

std::optional<FunctionId> NameScope::functionIn(const Used& owner, const Reference& reference) {
    const Module& module = *owner.module;
    const std::string_view name = reference.name.text;
    if (module.native == nullptr) {
        if (const auto found = module.functions.find(name); found != module.functions.end()) {
            return found->second.id;
        }
        return &module == &registry_.script() ? functionIn({&registry_.builtins()}, reference) : std::nullopt;
    }
    if (const NativeFunction* native = module.native->findFunction(name);
        native != nullptr && admitsMember(native->version(), owner, reference)) {
        return program_.nativeFunction(*native, identityOf(module, name, native - module.native->functions().data()));
    }
    return std::nullopt;
}

void NameScope::lookUpFunction(Reference& reference, const Used& owner) {
    if (owner.module != nullptr) {
        reference.function = functionIn(owner, reference);
    }
    if (!reference.function && reference.prefix == Prefix::None) {
        reference.function = functionIn({&registry_.script()}, reference);
    }
}

bool NameScope::excuses(Reference& reference, const Used& owner) {
    if (owner.module != nullptr && !owner.isOptional) {
        return false;
    }
    reference.type = unavailableClass();
    reference.variable = binding::Unavailable{
        "the module " + code(owner.name) +
        (owner.module == nullptr ? " could not be loaded" : " has no " + code(reference.name.text))};
    return true;
}

void NameScope::reportVariable(const Reference& reference, const Module& owner) {
    if (!module_.errors.accepts(reference.span)) {
        return;
    }
    const std::string name = code(reference.name.text);
    std::string message = name + " is never assigned" +
                          (locals_ != nullptr && reference.prefix == Prefix::None ? " in this function" : "");
    if (&owner != &module_) {
        message = (owner.name.empty() ? "the script" : "the module " + code(owner.name)) + " has no variable " + name;
    }
    const std::string note = remedies::forBareMember(reference, self_, owner, false);
    module_.errors.add(reference.span, message,
                       note.empty() ? remedies::forVariable(reference, locals_, owner, registry_.library()) : note);
}

void NameScope::reportFunction(const Reference& reference, const Module& owner) {
    if (module_.errors.accepts(reference.span)) {
        const std::string where =
            reference.prefix == Prefix::Module ? "the module " + code(owner.name) + " has" : std::string("there is");
        const std::string note = remedies::forBareMember(reference, self_, owner, true);
        module_.errors.add(
            reference.span, where + " no function " + code(reference.name.text),
            note.empty() ? remedies::forFunction(reference, owner, registry_.script(), registry_.library()) : note);
    }
}

const Variable* NameScope::bindVariable(Reference& reference) {
    const auto owner = ownerOf(reference);
    if (!owner) {
        return nullptr;
    }
    const Variable* variable = lookUpVariable(reference, *owner);
    if (!isBound(reference.variable) && !excuses(reference, *owner)) {
        reportVariable(reference, *owner->module);
    }
    return variable;
}

void NameScope::bindFunction(Reference& reference) {
    if (const auto owner = ownerOf(reference)) {
        lookUpFunction(reference, *owner);
        if (!reference.function && !excuses(reference, *owner)) {
            reportFunction(reference, *owner->module);
        }
    }
}

void NameScope::bindCallee(Reference& reference) {
    if (const auto owner = ownerOf(reference)) {
        if (lookUpVariable(reference, *owner) == nullptr &&
            !std::holds_alternative<binding::Field>(reference.variable)) {
            reference.variable = {};
        }
        lookUpFunction(reference, *owner);
        if (!reference.function && !isBound(reference.variable) && !excuses(reference, *owner)) {
            reportFunction(reference, *owner->module);
        }
    }
}

bool NameScope::hasFunction(const Reference& callee) {
    return functionIn({&module_}, callee) || functionIn({&registry_.script()}, callee);
}

ClassType NameScope::findClass(const Module& from, const Reference& name) const {
    const Module* owner = name.prefix == Prefix::Main ? &registry_.script() : &from;
    if (const std::string prefix = lowerCase(name.module.text); name.prefix == Prefix::Module) {
        const auto used = from.used.find(prefix);
        owner = used != from.used.end() ? used->second.module : (prefix == from.name ? &from : nullptr);
    } else if (name.prefix == Prefix::None && !from.classes.contains(name.name.text) &&
               !from.functions.contains(name.name.text)) {
        owner = &registry_.script();
    }
    return owner != nullptr && owner->classes.contains(name.name.text) ? owner->classes.at(name.name.text) : nullptr;
}

ClassType NameScope::typeOf(const Variable& variable, const Module& owner) const {
    return variable.pendingType != nullptr ? findClass(owner, *variable.pendingType) : variable.type;
}

ClassType NameScope::bindClass(const ClassName& name) {
    if (!name) {
        return nullptr;
    }
    const auto owner = ownerOf(*name);
    admits(versionWithClasses, "the class " + code(module_.source->text(name->span)), name->span);
    name->type = owner ? findClass(module_, *name) : unavailableClass();
    if (name->type == nullptr && !excuses(*name, *owner)) {
        const std::string where =
            name->prefix == Prefix::Module ? "the module " + code(owner->name) + " has" : std::string("there is");
        if (module_.errors.accepts(name->span)) {
            module_.errors.add(name->span, where + " no class " + code(name->name.text),
                               remedies::forClass(*name, *owner->module));
        }
        name->type = unavailableClass();
    }
    return name->type;
}

Variable* NameScope::ownVariable(const Reference& reference) const {
    const bool isLocal = reference.prefix == Prefix::None && locals_ != nullptr;
    Variables& variables = isLocal ? *locals_ : module_.globals;
    const auto found = variables.find(reference.name.text);
    return found != variables.end() && (isLocal || isOwnGlobal(reference, false)) ? &found->second : nullptr;
}

bool NameScope::startsWithVariable(const Reference& reference, bool isLenient) const {
    if (reference.prefix != Prefix::Module) {
        return false;
    }
    const Variable* variable = ownVariable({.name = reference.module});
    const auto* field = variable == nullptr && self_ != nullptr ? self_->fields.find(reference.module.text) : nullptr;
    if ((variable != nullptr && variable->type != nullptr) || (field != nullptr && field->type != nullptr)) {
        return true;
    }
    // Above the assignment that gives its type, a variable leaves a module of the same name its members.
    const auto used = module_.used.find(lowerCase(reference.module.text));
    if (used != module_.used.end() && used->second.module != nullptr &&
        offers(*used->second.module, reference.name.text)) {
        return false;
    }
    return variable != nullptr ? isLenient || variable->pendingType != nullptr : isLenient && field != nullptr;
}

} // namespace mshell::m

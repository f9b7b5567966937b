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

Callable identityOf(const Module& module, std::string_view name, std::ptrdiff_t ordinal) {
    return {(module.name.empty() ? "" : module.name + ".") + std::string(name), module.number,
            static_cast<int>(ordinal)};
}

} // namespace

void NameScope::import(Import& import) {
    const std::string name = lowerCase(import.module.text);
    const auto [module, problem] = registry_.load(name);
    const bool isUsable = module != nullptr && module->isUsable();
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
        const bool isVariable = (locals_ != nullptr ? *locals_ : module_.globals).contains(reference.module.text);
        module_.errors.add(reference.module.span, "no module " + code(reference.module.text) + " is in use here",
                           remedies::forPrefix(reference, isVariable, names, registry_.library()));
    }
    return std::nullopt;
}

Binding NameScope::constantIn(const Module& module, std::string_view name) {
    const NativeConstant* constant = module.native->findConstant(name);
    if (constant == nullptr) {
        return name == "version" ? Binding(binding::Constant{module.native->version()}) : Binding();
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
        const Variable* local = find(*locals_, name);
        reference.variable = local != nullptr ? Binding(binding::Local{local->place}) : Binding();
        return local;
    }
    if (const Variable* global = find(owner.module->globals, name)) {
        reference.variable = binding::Global{global->place};
        return global;
    }
    // The script and the builtins share one prefix.
    if (const Module& native = owner.module == &registry_.script() ? registry_.builtins() : *owner.module;
        native.native) {
        reference.variable = constantIn(native, name);
    }
    return nullptr;
}

std::optional<FunctionId> NameScope::functionIn(const Module& module, std::string_view name) {
    if (module.native == nullptr) {
        if (const auto found = module.functions.find(name); found != module.functions.end()) {
            return found->second.id;
        }
        return &module == &registry_.script() ? functionIn(registry_.builtins(), name) : std::nullopt;
    }
    if (const NativeFunction* native = module.native->findFunction(name)) {
        return program_.nativeFunction(*native, identityOf(module, name, native - module.native->functions().data()));
    }
    return std::nullopt;
}

void NameScope::lookUpFunction(Reference& reference, const Used& owner) {
    if (owner.module != nullptr) {
        reference.function = functionIn(*owner.module, reference.name.text);
    }
    if (!reference.function && reference.prefix == Prefix::None) {
        reference.function = functionIn(registry_.script(), reference.name.text);
    }
}

bool NameScope::excuses(Reference& reference, const Used& owner) {
    if (owner.module != nullptr && !owner.isOptional) {
        return false;
    }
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
    module_.errors.add(reference.span, message, remedies::forVariable(reference, locals_, owner, registry_.library()));
}

void NameScope::reportFunction(const Reference& reference, const Module& owner) {
    if (module_.errors.accepts(reference.span)) {
        const std::string where =
            reference.prefix == Prefix::Module ? "the module " + code(owner.name) + " has" : std::string("there is");
        module_.errors.add(reference.span, where + " no function " + code(reference.name.text),
                           remedies::forFunction(reference, owner, registry_.script(), registry_.library()));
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
        if (lookUpVariable(reference, *owner) == nullptr) {
            reference.variable = {};
        }
        lookUpFunction(reference, *owner);
        if (!reference.function && !isBound(reference.variable) && !excuses(reference, *owner)) {
            reportFunction(reference, *owner->module);
        }
    }
}

} // namespace mshell::m

#pragma once

#include "interpreter/m/name_scope.h"

namespace mshell::m {

/// "on line 3", for a place in the module.
std::string placeIn(const Module& module, Span span);
Arity arityOf(const statement::Function& function);
/// A method's arity as its callers see it.
Arity withoutThis(const Arity& arity);
ClassDefinition definitionOf(const DeclaredClass& type);

/// Makes functions and classes known, with their types, and matches them with their forward declarations. It does not
/// look into bodies. What it refuses is left without its `id`, or without its `declared`.
class Declarer {
public:
    Declarer(Module& module, NameScope& scope, ProgramBuilder& program)
        : module_(module), types_(*module.types), scope_(scope), program_(program) {}

    /// A function, or the definition of a method below its class.
    void declare(statement::Function& function);
    /// With all its members, so that each method knows the others.
    void declare(statement::Class& declared);

private:
    DeclaredFunction add(statement::Function& function, const std::string& name, ClassType owner);
    bool fulfil(statement::Function& function, DeclaredFunction& declared);
    void settleTypes(const statement::Function& function, const std::string& earlier);

    DeclaredClass* classFor(const statement::Class& declared);
    void inherit(DeclaredClass& type, const ClassName& baseName);
    bool hasRoomFor(std::size_t members, Span span);
    void addField(DeclaredClass& type, const statement::Class::Field& field);
    void addMethod(DeclaredClass& type, statement::Function& function);
    void defineMethod(statement::Function& function);
    void handDownResult(const DeclaredClass::Method& method);

    Module& module_;
    Types& types_;
    NameScope& scope_;
    ProgramBuilder& program_;
};

} // namespace mshell::m

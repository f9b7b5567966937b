#pragma once

#include "interpreter/vm/program.h"

#include <map>

// What the compiler knows of classes and of declared types. It refers to no tree, so a debugger can keep it.
namespace mshell::m {

/// Of classes that each inherit from the next.
constexpr int maxClassDepth = 200;
/// In all classes of a program together. An inherited member counts again.
constexpr std::size_t maxMembers = 1'000'000;

struct DeclaredFunction {
    FunctionId id;
    Span declaration;
    bool isForwardOnly = false;
};

struct DeclaredClass;
/// Null where any value may stand.
using ClassType = const DeclaredClass*;

/// Members with their positions, which are the same in all classes that inherit them.
template <class Member>
class MemberList {
public:
    const Member* find(std::string_view name) const {
        const auto found = positions_.find(name);
        return found == positions_.end() ? nullptr : &members_[found->second];
    }
    /// Takes the place of the member of that name, if there is one.
    void put(Member member) {
        member.position = positions_.try_emplace(member.name, static_cast<int>(members_.size())).first->second;
        members_.resize(positions_.size());
        members_[member.position] = std::move(member);
    }
    const std::vector<Member>& all() const { return members_; }

private:
    std::vector<Member> members_;
    std::map<std::string, int, std::less<>> positions_;
};

struct DeclaredClass {
    struct Field {
        std::string name;
        ClassType owner = nullptr;
        ClassType type = nullptr;
        int position = 0;
    };
    struct Method {
        std::string name;
        ClassType owner = nullptr;
        DeclaredFunction function;
        int position = 0;
    };

    bool isKindOf(ClassType other) const { return this == other || (base != nullptr && base->isKindOf(other)); }
    bool hasMember(std::string_view member) const { return fields.find(member) || methods.find(member); }

    std::string name;
    /// Empty for the script.
    std::string module;
    ClassId id;
    Span declaration;
    bool isForwardOnly = false;
    /// Its base could not be found, so a member that it seems to lack is no further error.
    bool isIncomplete = false;
    ClassType base = nullptr;
    int depth = 0;
    /// Like variables and functions, they have separate names.
    MemberList<Field> fields;
    MemberList<Method> methods;
};

/// Stands for a class that cannot be had, such as one of an optional module that is missing. Its members throw.
inline ClassType unavailableClass() {
    static const DeclaredClass type{.isIncomplete = true};
    return &type;
}

inline std::optional<ClassId> idOf(ClassType type) {
    return type != nullptr && type != unavailableClass() ? std::optional(type->id) : std::nullopt;
}

struct Signature {
    /// The class of a method, whose first parameter is `this`.
    ClassType owner = nullptr;
    /// By register: the parameters, and the locals once the body has been resolved.
    std::vector<ClassType> variables;
    ClassType result = nullptr;
};

/// Those of one program.
struct Types {
    const Signature& signatureOf(FunctionId function) const {
        static const Signature untyped;
        const auto found = signatures.find(function);
        return found == signatures.end() ? untyped : found->second;
    }
    /// Goes back to a copy that was made earlier. The classes that it had keep their addresses.
    void restore(const Types& earlier) {
        classes.resize(earlier.classes.size());
        std::copy(earlier.classes.begin(), earlier.classes.end(), classes.begin());
        signatures = earlier.signatures;
        memberCount = earlier.memberCount;
    }

    std::deque<DeclaredClass> classes;
    std::map<FunctionId, Signature> signatures;
    std::size_t memberCount = 0;
};

} // namespace mshell::m

#pragma once

#include "interpreter/runtime/heap.h"

namespace mshell {

/// What instances have in common. Inherited fields and methods come first, at the positions that they have in the base,
/// so a compiler can turn each member's name into a position.
struct Class {
    struct Field {
        std::string name;
        /// Null if the field takes any value.
        const Class* type = nullptr;
    };

    bool isKindOf(const Class& other) const {
        const Class* ancestor = this;
        while (ancestor != nullptr && ancestor != &other) {
            ancestor = ancestor->base;
        }
        return ancestor != nullptr;
    }

    std::string name;
    /// Empty for the script itself.
    std::string module;
    const Class* base = nullptr;
    std::vector<Field> fields;
    std::vector<const Callable*> methods;
};

/// An object of a class, with its fields right behind it.
class Instance : public Object {
public:
    /// The fields start as null.
    static Instance* create(Heap& heap, const Class& type) {
        return heap.create<Instance>(type.fields.size() * sizeof(Value), type);
    }

    const Class& type() const { return *type_; }
    std::span<Value> fields() { return {reinterpret_cast<Value*>(this + 1), fieldCount_}; }
    std::span<const Value> fields() const { return {reinterpret_cast<const Value*>(this + 1), fieldCount_}; }

    void markContents(Heap& heap) const {
        for (const Value field : fields()) {
            heap.mark(field);
        }
    }
    std::size_t bytes() const { return sizeof(Instance) + fields().size_bytes(); }

private:
    friend class Heap;

    explicit Instance(const Class& type)
        : Object(ObjectKind::Instance), fieldCount_(static_cast<std::uint32_t>(type.fields.size())), type_(&type) {
        std::uninitialized_default_construct(fields().begin(), fields().end());
    }

    std::uint32_t fieldCount_;
    const Class* type_;
};

inline bool isInstanceOf(Value value, const Class& type) {
    return value.isInstance() && value.asInstance()->type().isKindOf(type);
}

} // namespace mshell

#pragma once

#include "interpreter/runtime/heap.h"

#include <string_view>
#include <utility>

namespace mshell {

/// Something of a module's own, such as a stream or an icon, that scripts can only pass around. It is destroyed when
/// it is collected or its process ends.
class NativeObject {
public:
    virtual ~NativeObject() = default;
    /// What `print` calls it.
    virtual std::string_view typeName() const = 0;
};

/// The heap's cell for a NativeObject.
class Native : public Object {
public:
    static Native* create(Heap& heap, std::unique_ptr<NativeObject> object, std::size_t weight = 0) {
        Native* native = heap.create<Native>(0, std::move(object), heap.nextSerial());
        native->setWeight(heap, weight);
        return native;
    }

    NativeObject& object() const { return *object_; }
    /// Printed in place of an address, so that runs repeat.
    std::uint32_t serial() const { return serial_; }
    /// Says how many bytes the object holds, so that they count toward the process's limit.
    void setWeight(Heap& heap, std::size_t weight) {
        heap.refund(std::exchange(weight_, 0));
        heap.charge(weight);
        weight_ = weight;
    }

    void release(Heap& heap) {
        heap.refund(weight_);
        object_.reset();
    }
    std::size_t bytes() const { return sizeof(Native) + weight_; }

private:
    friend class Heap;

    Native(std::unique_ptr<NativeObject> object, std::uint32_t serial)
        : Object(ObjectKind::Native), serial_(serial), object_(std::move(object)) {
        needsRelease = true;
    }

    std::uint32_t serial_;
    std::unique_ptr<NativeObject> object_;
    std::size_t weight_ = 0;
};

} // namespace mshell

#pragma once

#include "interpreter/runtime/value.h"

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace mshell {

enum class ObjectKind : std::uint8_t { Free, String, StringBuffer, Array, KeyTable, Native, Instance };

/// The start of everything that the collector manages.
struct Object {
    explicit Object(ObjectKind objectKind) : kind(objectKind) {}

    ObjectKind kind;
    bool isMarked = false;
    /// Whether it holds something outside its cell, which must be given back when it dies.
    bool needsRelease = false;
};

struct HeapOptions {
    std::size_t limit = std::size_t{1} << 30;
    /// For tests: exposes any object that the collector cannot see, and lets a sanitizer watch each object.
    bool collectsAtEveryAllocation = false;
};

/// The memory of one process, with a mark-and-sweep collector that never moves an object.
///
/// Any allocation may collect. New objects are safe from that until `forgetNewObjects`, which the VM calls between
/// instructions, so native code needs no handles. An allocation past the limit throws ErrNoMemory.
class Heap {
public:
    struct Statistics {
        std::size_t liveBytes = 0;
        std::size_t liveObjects = 0;
        std::size_t freedBytes = 0;
        std::size_t freedObjects = 0;
    };

    /// `markRoots` is called at each collection and passes what the process can reach to `mark`.
    Heap(HeapOptions options, std::function<void()> markRoots);
    ~Heap();
    Heap(const Heap&) = delete;
    Heap& operator=(const Heap&) = delete;

    /// Makes a T with `extraBytes` of its own right behind it.
    template <class T, class... Arguments>
    T* create(std::size_t extraBytes, Arguments&&... arguments) {
        T* object = new (allocateCell(sizeof(T) + extraBytes)) T(std::forward<Arguments>(arguments)...);
        newObjects_.push_back(object);
        return object;
    }
    void forgetNewObjects() { newObjects_.clear(); }

    /// Like `realloc`, for memory that an object owns. It counts toward the limit.
    void* resizeStorage(void* storage, std::size_t oldBytes, std::size_t newBytes);
    void freeStorage(void* storage, std::size_t bytes);
    /// Counts memory that is held elsewhere on behalf of the process.
    void charge(std::size_t bytes);
    void refund(std::size_t bytes) { usedBytes_ -= bytes; }
    /// Throws ErrNoMemory if that much could never be had. Guards sizes before they are multiplied or used.
    void requirePossible(double bytes) const;
    std::size_t limit() const { return options_.limit; }
    /// It never goes below what is in use.
    void setLimit(std::size_t bytes) { options_.limit = std::max(bytes, usedBytes_); }
    /// How much of `wantedBytes` may be set aside for growth without bringing the limit near.
    std::size_t spare(std::size_t wantedBytes) const {
        return std::min(wantedBytes, (options_.limit - usedBytes_) / 4);
    }

    void mark(Value value) {
        if (value.isObject()) {
            mark(value.asObject());
        }
    }
    void mark(Object* object) {
        if (!object->isMarked) {
            object->isMarked = true;
            unscanned_.push_back(object);
        }
    }
    Statistics collect();
    /// Is told of every collection. It must not allocate on this heap.
    void setObserver(std::function<void(const Statistics&)> observer) { observer_ = std::move(observer); }

    std::size_t usedBytes() const { return usedBytes_; }
    /// The bytes of all that `value` reaches.
    std::size_t sizeOf(Value value);
    std::uint32_t nextSerial() { return ++lastSerial_; }
    TextStyle textStyle() const { return textStyle_; }
    void setTextStyle(TextStyle style) { textStyle_ = style; }

private:
    static constexpr std::size_t granule = 16;
    static constexpr std::size_t largestPooledCell = 256;
    static constexpr std::size_t pageBytes = 32768;

    struct FreeCell : Object {
        explicit FreeCell(FreeCell* following) : Object(ObjectKind::Free), next(following) {}
        FreeCell* next;
    };
    struct alignas(granule) Page {
        std::array<std::byte, pageBytes> bytes;
    };
    /// Cells of one size.
    struct Pool {
        FreeCell* free = nullptr;
        std::vector<std::unique_ptr<Page>> pages;
    };
    struct LargeObject {
        Object* object;
        std::size_t bytes;
    };

    void* allocateCell(std::size_t bytes) {
        const std::size_t granules = (bytes + granule - 1) / granule;
        if (bytes > largestPooledCell || pools_[granules].free == nullptr || usedBytes_ > collectAtBytes_) {
            return allocateSlowly(granules);
        }
        return takeCell(granules);
    }
    void* takeCell(std::size_t granules) {
        FreeCell* cell = pools_[granules].free;
        pools_[granules].free = cell->next;
        usedBytes_ += granules * granule;
        return cell;
    }
    void* allocateSlowly(std::size_t granules);
    void addPage(std::size_t granules);
    void makeRoom(std::size_t bytes);
    [[noreturn]] void throwNoMemory() const;

    void scan(Object* object);
    void release(Object* object);
    void sweep(Statistics& statistics);
    void sweepPool(std::size_t granules, Statistics& statistics);

    HeapOptions options_;
    std::function<void()> markRoots_;
    std::function<void(const Statistics&)> observer_;
    std::size_t usedBytes_ = 0;
    std::size_t collectAtBytes_ = 0;
    std::array<Pool, largestPooledCell / granule + 1> pools_;
    std::vector<std::unique_ptr<Page>> emptyPages_;
    std::vector<LargeObject> largeObjects_;
    std::vector<Object*> newObjects_;
    std::vector<Object*> unscanned_;
    std::uint32_t lastSerial_ = 0;
    TextStyle textStyle_ = TextStyle::Named;
};

} // namespace mshell

#include "interpreter/runtime/heap.h"

#include "interpreter/runtime/array.h"
#include "interpreter/runtime/instance.h"
#include "interpreter/runtime/native_object.h"
#include "interpreter/runtime/script_error.h"
#include "interpreter/runtime/string.h"

#include <cstdlib>

namespace mshell {
namespace {

constexpr std::size_t mebibyte = std::size_t{1} << 20;
constexpr std::size_t leastBytesBetweenCollections = mebibyte;

std::size_t bytesOf(const Object* object) {
    switch (object->kind) {
    case ObjectKind::String:
        return static_cast<const String*>(object)->bytes();
    case ObjectKind::StringBuffer:
        return static_cast<const StringBuffer*>(object)->bytes();
    case ObjectKind::Array:
        return static_cast<const Array*>(object)->bytes();
    case ObjectKind::KeyTable:
        return static_cast<const KeyTable*>(object)->bytes();
    case ObjectKind::Native:
        return static_cast<const Native*>(object)->bytes();
    case ObjectKind::Instance:
        return static_cast<const Instance*>(object)->bytes();
    case ObjectKind::Free:
        break;
    }
    return 0;
}

} // namespace

Heap::Heap(HeapOptions options, std::function<void()> markRoots)
    : options_(options), markRoots_(std::move(markRoots)),
      collectAtBytes_(std::min(options.limit, leastBytesBetweenCollections)) {}

Heap::~Heap() {
    Statistics ignored;
    sweep(ignored);
}

void* Heap::allocateSlowly(std::size_t granules) {
    const std::size_t bytes = granules * granule;
    makeRoom(bytes);
    if (bytes <= largestPooledCell && !options_.collectsAtEveryAllocation) {
        if (pools_[granules].free == nullptr) {
            addPage(granules);
        }
        return takeCell(granules);
    }
    LargeObject& large = largeObjects_.emplace_back(LargeObject{nullptr, bytes});
    large.object = static_cast<Object*>(std::malloc(bytes));
    if (large.object == nullptr) {
        largeObjects_.pop_back();
        throw std::bad_alloc();
    }
    usedBytes_ += bytes;
    return large.object;
}

void Heap::addPage(std::size_t granules) {
    if (emptyPages_.empty()) {
        emptyPages_.push_back(std::make_unique_for_overwrite<Page>());
    }
    Pool& pool = pools_[granules];
    pool.pages.push_back(std::move(emptyPages_.back()));
    emptyPages_.pop_back();
    const std::size_t cellBytes = granules * granule;
    for (std::size_t cell = pageBytes / cellBytes; cell-- > 0;) {
        pool.free = new (&pool.pages.back()->bytes[cell * cellBytes]) FreeCell(pool.free);
    }
}

void Heap::makeRoom(std::size_t bytes) {
    if (usedBytes_ + bytes <= collectAtBytes_ && !options_.collectsAtEveryAllocation) {
        return;
    }
    requirePossible(static_cast<double>(bytes));
    collect();
    if (usedBytes_ + bytes > options_.limit) {
        throwNoMemory();
    }
}

void Heap::requirePossible(double bytes) const {
    if (bytes > static_cast<double>(options_.limit)) {
        throwNoMemory();
    }
}

void Heap::throwNoMemory() const {
    throw ScriptError(Error::ErrNoMemory,
                      "a script may hold " + std::to_string(options_.limit / mebibyte) + " MiB of data");
}

void* Heap::resizeStorage(void* storage, std::size_t oldBytes, std::size_t newBytes) {
    charge(newBytes - oldBytes);
    void* resized = std::realloc(storage, newBytes);
    if (resized == nullptr) {
        refund(newBytes - oldBytes);
        throw std::bad_alloc();
    }
    return resized;
}

void Heap::freeStorage(void* storage, std::size_t bytes) {
    std::free(storage);
    refund(bytes);
}

void Heap::charge(std::size_t bytes) {
    makeRoom(bytes);
    usedBytes_ += bytes;
}

Heap::Statistics Heap::collect() {
    markRoots_();
    for (Object* object : newObjects_) {
        mark(object);
    }
    while (!unscanned_.empty()) {
        Object* object = unscanned_.back();
        unscanned_.pop_back();
        scan(object);
    }

    const std::size_t bytesBefore = usedBytes_;
    Statistics statistics;
    sweep(statistics);
    statistics.liveBytes = usedBytes_;
    statistics.freedBytes = bytesBefore - usedBytes_;

    // Letting the heap double keeps the collector's work in proportion to the script's.
    const std::size_t allowance = std::max(usedBytes_, leastBytesBetweenCollections);
    collectAtBytes_ = std::min(usedBytes_ + allowance, options_.limit);
    emptyPages_.resize(std::min(emptyPages_.size(), allowance / pageBytes));
    if (observer_) {
        observer_(statistics);
    }
    return statistics;
}

std::size_t Heap::sizeOf(Value value) {
    // The list of unscanned objects is read in place, so that it ends as the list of all that must be unmarked.
    std::size_t bytes = 0;
    mark(value);
    for (std::size_t next = 0; next < unscanned_.size();) {
        Object* object = unscanned_[next++];
        bytes += bytesOf(object);
        scan(object);
    }
    for (Object* object : unscanned_) {
        object->isMarked = false;
    }
    unscanned_.clear();
    return bytes;
}

void Heap::scan(Object* object) {
    if (object->kind == ObjectKind::Array) {
        static_cast<Array*>(object)->markContents(*this);
    } else if (object->kind == ObjectKind::Instance) {
        static_cast<Instance*>(object)->markContents(*this);
    } else if (object->kind == ObjectKind::String) {
        static_cast<String*>(object)->markContents(*this);
    } else if (object->kind == ObjectKind::KeyTable) {
        static_cast<KeyTable*>(object)->markContents(*this);
    }
}

void Heap::release(Object* object) {
    if (object->kind == ObjectKind::Array) {
        static_cast<Array*>(object)->release(*this);
    } else if (object->kind == ObjectKind::KeyTable) {
        static_cast<KeyTable*>(object)->release(*this);
    } else if (object->kind == ObjectKind::Native) {
        static_cast<Native*>(object)->release(*this);
    }
}

void Heap::sweep(Statistics& statistics) {
    for (std::size_t granules = 1; granules < pools_.size(); ++granules) {
        sweepPool(granules, statistics);
    }
    std::erase_if(largeObjects_, [&](const LargeObject& large) {
        if (large.object->isMarked) {
            large.object->isMarked = false;
            ++statistics.liveObjects;
            return false;
        }
        if (large.object->needsRelease) {
            release(large.object);
        }
        freeStorage(large.object, large.bytes);
        ++statistics.freedObjects;
        return true;
    });
}

void Heap::sweepPool(std::size_t granules, Statistics& statistics) {
    const std::size_t cellBytes = granules * granule;
    Pool& pool = pools_[granules];
    pool.free = nullptr;
    for (std::unique_ptr<Page>& page : pool.pages) {
        FreeCell* free = pool.free;
        std::size_t live = 0;
        std::size_t freed = 0;
        std::byte* bytes = page->bytes.data();
        for (std::size_t cell = pageBytes / cellBytes; cell-- > 0;) {
            auto* object = reinterpret_cast<Object*>(bytes + cell * cellBytes);
            if (object->isMarked) {
                object->isMarked = false;
                ++live;
                continue;
            }
            if (object->needsRelease) {
                release(object);
            }
            freed += object->kind == ObjectKind::Free ? 0 : 1;
            free = new (object) FreeCell(free);
        }
        refund(freed * cellBytes);
        statistics.liveObjects += live;
        statistics.freedObjects += freed;
        if (live == 0) {
            emptyPages_.push_back(std::move(page));
        } else {
            pool.free = free;
        }
    }
    std::erase(pool.pages, nullptr);
}

} // namespace mshell

#include "interpreter/runtime/equality.h"

#include "interpreter/runtime/array.h"

#include <unordered_map>
#include <utility>

namespace mshell {
namespace {

/// Classes of arrays that are taken to be equal until a difference shows. No class is compared twice, which bounds the
/// work by the size of the data however it is shared (Hopcroft and Karp's test for equal automata).
class Assumptions {
public:
    /// Returns false if that was already assumed.
    bool assumeEqual(const Array* left, const Array* right) {
        left = representative(left);
        right = representative(right);
        return left != right && parents_.emplace(left, right).second;
    }

private:
    const Array* representative(const Array* array) {
        const Array* root = array;
        for (auto link = parents_.find(root); link != parents_.end(); link = parents_.find(root)) {
            root = link->second;
        }
        while (array != root) {
            array = std::exchange(parents_[array], root);
        }
        return root;
    }

    std::unordered_map<const Array*, const Array*> parents_;
};

bool areEqualCounting(Value left, Value right, std::size_t& work) {
    work += left.isString() ? 1 + left.asString()->length() : 1;
    return areEqual(left, right);
}

} // namespace

bool areDeeplyEqual(Value left, Value right, std::size_t& work) {
    if (!left.isArray() || !right.isArray() || left.isSame(right)) {
        return areEqualCounting(left, right, work);
    }
    Assumptions assumptions;
    std::vector<std::pair<const Array*, const Array*>> pending;
    for (std::pair<const Array*, const Array*> pair{left.asArray(), right.asArray()};; pending.pop_back()) {
        const auto [first, second] = pair;
        if (first->length() != second->length()) {
            return false;
        }
        for (std::uint32_t position = 0; position < first->length(); ++position) {
            const Value one = (*first)[position];
            const Value other = (*second)[position];
            if (!one.isArray() || !other.isArray()) {
                if (!areEqualCounting(one, other, work)) {
                    return false;
                }
            } else if (++work; assumptions.assumeEqual(one.asArray(), other.asArray())) {
                pending.emplace_back(one.asArray(), other.asArray());
            }
        }
        if (pending.empty()) {
            return true;
        }
        pair = pending.back();
    }
}

} // namespace mshell

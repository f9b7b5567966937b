#pragma once

#include "emulator/screen/skin.h"
#include "interpreter/vm/native_module.h"

#include <algorithm>

namespace mshell {

/// What an expression can give, as far as the source tells. Arrays and functions are left out.
struct Possibilities {
    static Possibilities anything() { return {.isUnknown = true}; }

    /// Whether it might be a `Type` that passes the test.
    template <class Type, class Test>
    bool mayBe(Test test) const {
        return isUnknown || std::any_of(values.begin(), values.end(), [&](const Literal& value) {
                   return std::holds_alternative<Type>(value) && test(std::get<Type>(value));
               });
    }

    std::vector<Literal> values;
    /// The starts of strings whose rest is not known.
    std::vector<std::u16string> beginnings;
    /// It may also be anything else.
    bool isUnknown = false;
};

/// One use of a native function or constant in a source. The `Forecast` that is declared with it says here what the
/// use will do on this model, so that it can be told without running the script.
class CallSite {
public:
    struct PathUse {
        Possibilities path;
        bool reads = false;
        bool writes = false;
    };

    CallSite(const Skin& model, std::vector<Possibilities> arguments)
        : model_(model), arguments_(std::move(arguments)) {}

    const Skin& model() const { return model_; }
    bool isOnSonyEricsson() const { return model_.family == Family::Uiq; }
    bool has(std::size_t index) const { return index < arguments_.size(); }
    /// An argument that is left out has no possibilities.
    Possibilities operator[](std::size_t index) const { return has(index) ? arguments_[index] : Possibilities(); }

    /// The argument is a path or a pattern.
    void reads(std::size_t index, bool alsoWrites = false) { paths.push_back({(*this)[index], true, alsoWrites}); }
    void writes(std::size_t index) { paths.push_back({(*this)[index], false, true}); }
    /// The argument names a script of the document folder.
    void starts(std::size_t index) { scripts.push_back((*this)[index]); }
    /// Notes what the model cannot do, if the condition holds.
    void limitedIf(bool condition, std::string_view limit) {
        if (condition) {
            limits.push_back(limit);
        }
    }

    std::vector<PathUse> paths;
    std::vector<Possibilities> scripts;
    std::vector<std::string_view> limits;
    /// Beyond those that the function always needs, and those for its paths.
    unsigned permissions = 0;

private:
    const Skin& model_;
    std::vector<Possibilities> arguments_;
};

} // namespace mshell

#pragma once

#include "interpreter/runtime/value.h"
#include "interpreter/vm/bytecode.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace mshell {

class Call;
class CallSite;

using NativeBody = Value (*)(Call&);
/// Tells from the source alone what a use of a member will do. The host defines `CallSite`.
using Forecast = void (*)(CallSite&);
using Literal = std::variant<std::monostate, bool, double, std::u16string>;

/// The numbers of arguments that a function takes.
class Arity {
public:
    static constexpr int unlimited = UINT16_MAX;

    void allow(int least, int most);
    bool accepts(int count) const { return count < fewCounts ? (fewAccepted_ >> count & 1) != 0 : acceptsMany(count); }
    int least() const { return least_; }
    /// "2 or 3 arguments".
    std::string text() const;

    bool operator==(const Arity&) const = default;

private:
    static constexpr int fewCounts = 32;

    bool acceptsMany(int count) const;

    /// In rising order.
    std::vector<std::pair<int, int>> ranges_;
    /// Each call through a reference asks, so the usual answers are at hand: one bit for each count.
    std::uint32_t fewAccepted_ = 0;
    int least_ = 0;
};

/// Bits whose meaning the host defines.
struct Needs {
    /// Checked before every call.
    unsigned always = 0;
    /// Checked by the function itself, since they depend on its arguments.
    unsigned sometimes = 0;
    /// Says which of those a call needs, and what else may keep it from working.
    Forecast forecast = nullptr;
};

/// The usual case of a function that is small and pure, which the VM calls with the arguments where they are. It gives
/// null for any other case, and then the function's own body runs.
struct Shortcut {
    /// 1 or 2.
    int argumentCount = 0;
    Value (*body)(Value first, Value second) = nullptr;
};

/// A function written in C++, declared once for the compiler, the VM and the documentation.
class NativeFunction {
public:
    /// The signature is `name(a, b=1)`, with `...` for any number more, and with ` | ` between alternative forms, the
    /// shortest first. A default that is a literal or a constant of the module is what the body receives. For any other
    /// the body asks `Call::has`.
    NativeFunction(std::string_view signature, std::string_view help, NativeBody body, Needs needs = {});

    /// Lets the compiler use an instruction that does the same.
    NativeFunction&& withInstruction(Op op) &&;
    NativeFunction&& withShortcut(Shortcut shortcut) &&;
    /// For a member that is newer than its module.
    NativeFunction&& since(double version) &&;

    std::string_view name() const { return signature_.substr(0, signature_.find('(')); }
    std::string_view signature() const { return signature_; }
    std::string_view help() const { return help_; }
    /// 0 if it is as old as its module.
    double version() const { return version_; }
    NativeBody body() const { return body_; }
    Needs needs() const { return needs_; }
    const Arity& arity() const { return arity_; }
    std::optional<Op> instruction() const { return instruction_; }
    Shortcut shortcut() const { return shortcut_; }
    /// The parameter's name in the form that takes `argumentCount` arguments.
    std::string_view parameterName(int index, int argumentCount) const;
    /// Null if there is none.
    const Literal* defaultValue(int index) const;

private:
    friend class NativeModule;

    struct Parameter {
        std::string_view name;
        std::string_view defaultText;
        std::optional<Literal> defaultValue;
    };

    void addForm(std::string_view parameters);

    std::string_view signature_;
    std::string_view help_;
    NativeBody body_;
    Needs needs_;
    double version_ = 0;
    Arity arity_;
    std::optional<Op> instruction_;
    Shortcut shortcut_;
    std::vector<std::vector<Parameter>> forms_;
};

struct NativeConstant {
    std::string_view name;
    /// A function without arguments if it depends on the phone or the process.
    std::variant<Literal, NativeFunction> value;
    std::string_view help;
    Forecast forecast = nullptr;
    /// 0 if it is as old as its module.
    double version = 0;
};

/// A constant whose value is computed each time that it is read.
NativeConstant computedConstant(std::string_view name, NativeBody body, std::string_view help);

class NativeModule {
public:
    /// The builtins are the module with no name.
    NativeModule(std::string_view name, double version, std::string_view help, std::vector<NativeFunction> functions,
                 std::vector<NativeConstant> constants = {});

    std::string_view name() const { return name_; }
    double version() const { return version_; }
    std::string_view help() const { return help_; }
    const std::vector<NativeFunction>& functions() const { return functions_; }
    const std::vector<NativeConstant>& constants() const { return constants_; }
    const NativeFunction* findFunction(std::string_view name) const;
    const NativeConstant* findConstant(std::string_view name) const;

private:
    std::string_view name_;
    double version_;
    std::string_view help_;
    std::vector<NativeFunction> functions_;
    std::vector<NativeConstant> constants_;
};

/// The native modules that a script can use.
struct Library {
    const NativeModule* find(std::string_view name) const;

    std::vector<NativeModule> modules;
    /// Names of modules that exist but are not offered here, each with the reason.
    std::vector<std::pair<std::string_view, std::string_view>> withheld;
};

} // namespace mshell

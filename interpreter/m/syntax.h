#pragma once

#include "interpreter/m/lexer.h"
#include "interpreter/m/types.h"

// The syntax tree. The parser builds it, and the resolver fills in what each name means. Names are views into the
// source. A run of operators or of `elsif` is one flat node, so only real nesting makes the tree deep.
namespace mshell::m {

struct Name {
    std::string_view text;
    Span span;
};

/// The name of the instance that a method is called for.
constexpr std::string_view thisName = "this";

namespace binding {
struct Local {
    int reg;
};
struct Global {
    int slot;
};
struct Constant {
    Literal value;
};
struct ComputedConstant {
    FunctionId getter;
};
/// Of `this`, unless it is the name in a Member.
struct Field {
    int position;
};
/// A field that a debugger names without a class. It is looked for when the code runs.
struct NamedField {};
/// Whichever method the instance's own class has at that position.
struct Method {
    int position;
};
/// A member that an optional module lacks.
struct Unavailable {
    std::string reason;
};
} // namespace binding

using Binding =
    std::variant<std::monostate, binding::Local, binding::Global, binding::Constant, binding::ComputedConstant,
                 binding::Field, binding::NamedField, binding::Method, binding::Unavailable>;

struct Reference;
/// The name of a class. Null where none is written.
using ClassName = std::unique_ptr<Reference>;

/// A name with its prefix: `x`, `.x`, `..x` or `module.x`. Variables and functions have separate names, so it may
/// mean one of each.
struct Reference {
    enum class Prefix : std::uint8_t { None, Main, Own, Module };

    Span span;
    Prefix prefix = Prefix::None;
    Name module;
    Name name;
    Binding variable;
    std::optional<FunctionId> function;
    /// Behind a variable that is assigned to, or as the cast before a member.
    ClassName className;
    /// That of the variable or the field or, for a ClassName, the class itself.
    ClassType type = nullptr;
};

struct Expression;
using ExpressionPointer = std::unique_ptr<Expression>;

struct Operator {
    TokenKind kind;
    Span span;
};

namespace expression {
/// Stands where the parser found no expression.
struct Missing {};
struct Constant {
    Literal value;
};
struct Variable {
    std::unique_ptr<Reference> reference;
};
struct FunctionLiteral {
    std::unique_ptr<Reference> reference;
};
struct Call {
    std::unique_ptr<Reference> callee;
    std::vector<Expression> arguments;
};
struct Index {
    ExpressionPointer container;
    ExpressionPointer index;
};
struct ArrayLiteral {
    /// One for each value, null where there is none.
    std::vector<ExpressionPointer> keys;
    std::vector<Expression> values;
};
struct Unary {
    Operator op;
    ExpressionPointer operand;
};
/// Operands joined from left to right by operators of one precedence.
struct Chain {
    std::vector<Expression> operands;
    std::vector<Operator> operators;
};
/// A field of an instance, or a call of a method or of what a field holds. Only the resolver can tell `a.b` from a
/// module's member, and a bare call from a method's, so it makes those into this.
struct Member {
    ExpressionPointer object;
    /// For `super.f()` it has the function.
    std::unique_ptr<Reference> name;
    std::optional<std::vector<Expression>> arguments;
};
/// What the resolver makes of a call of a class.
struct New {
    /// Its function is the class's `init`.
    ClassName className;
    std::vector<Expression> arguments;
};
struct Is {
    ExpressionPointer value;
    ClassName className;
};
} // namespace expression

/// The most that evaluating an expression can do, in rising order. Only script functions can assign to variables.
enum class Calls : std::uint8_t { Nothing, Native, Script };

struct Expression {
    template <class Node>
    const Node* as() const {
        return std::get_if<Node>(&node);
    }

    Span span;
    std::variant<expression::Missing, expression::Constant, expression::Variable, expression::FunctionLiteral,
                 expression::Call, expression::Index, expression::ArrayLiteral, expression::Unary, expression::Chain,
                 expression::Member, expression::New, expression::Is>
        node;
    Calls calls = Calls::Nothing;
    /// If it has one, its value is null or an instance of that.
    ClassType type = nullptr;
};

struct Statement;
using Block = std::vector<Statement>;

struct Parameter {
    Name name;
    std::optional<Expression> defaultValue;
    ClassName className;
};

struct FunctionOption {
    Name letter;
    Name parameter;
};

struct Import {
    Name module;
    std::optional<Name> alias;
    bool isOptional = false;
    /// The main code to run, if it is a script, and the global that tells whether it has been started.
    std::optional<FunctionId> mainCode;
    int startedSlot = 0;
};

namespace statement {
struct Evaluate {
    Expression expression;
};
struct Assign {
    Expression target;
    /// `=`, or for an increment `+` or `-`.
    Operator op;
    Expression value;
    bool isConst = false;
    /// Whether this makes a local with the name of a global.
    bool hidesGlobal = false;
};
struct If {
    struct Branch {
        Expression condition;
        Block body;
    };
    std::vector<Branch> branches;
    Block otherwise;
};
struct While {
    Expression condition;
    Block body;
};
struct DoUntil {
    Block body;
    Expression condition;
};
struct ForRange {
    std::unique_ptr<Reference> index;
    Expression first;
    Expression last;
    ExpressionPointer step;
    Block body;
};
struct ForEach {
    std::unique_ptr<Reference> element;
    Expression array;
    Block body;
};
struct Case {
    struct Branch {
        std::vector<Expression> tags;
        Block body;
    };
    Expression subject;
    std::vector<Branch> branches;
    Block otherwise;
};
struct Break {};
struct Return {
    std::optional<Expression> value;
};
struct Throw {
    Expression value;
};
struct Try {
    Block body;
    std::unique_ptr<Reference> exception;
    Block handler;
};
struct Print {
    std::vector<Expression> values;
};
/// The last three stand only at the top level.
struct Use {
    std::vector<Import> imports;
};
struct Function {
    Name name;
    /// For a method, the name of its class: in the header of that, or before its own name.
    std::optional<Name> owner;
    /// The parser gives a method a first one, `this`.
    std::vector<Parameter> parameters;
    ClassName result;
    std::vector<FunctionOption> options;
    bool isForward = false;
    Block body;
    std::optional<FunctionId> id;
    /// Parameters and locals.
    int variableCount = 0;
};
struct Class {
    struct Field {
        Name name;
        ClassName className;
    };
    Name name;
    ClassName base;
    bool isForward = false;
    std::vector<Field> fields;
    /// Its methods.
    Block body;
    ClassType declared = nullptr;
};
} // namespace statement

struct Statement {
    template <class Node>
    const Node* as() const {
        return std::get_if<Node>(&node);
    }

    Span span;
    std::variant<statement::Evaluate, statement::Assign, statement::If, statement::While, statement::DoUntil,
                 statement::ForRange, statement::ForEach, statement::Case, statement::Break, statement::Return,
                 statement::Throw, statement::Try, statement::Print, statement::Use, statement::Function,
                 statement::Class>
        node;
};

} // namespace mshell::m

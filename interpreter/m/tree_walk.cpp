#include "interpreter/m/tree_walk.h"

namespace mshell::m {
namespace {

/// Takes an expression, or anything that holds some.
struct ExpressionWalk {
    void operator()(const Expression& expression) const {
        visit(expression);
        std::visit(*this, expression.node);
    }
    void operator()(const ExpressionPointer& expression) const {
        if (expression) {
            (*this)(*expression);
        }
    }
    void operator()(const std::optional<Expression>& expression) const {
        if (expression) {
            (*this)(*expression);
        }
    }
    template <class Element>
    void operator()(const std::vector<Element>& elements) const {
        for (const Element& element : elements) {
            (*this)(element);
        }
    }

    void operator()(const expression::Call& call) const { all(call.arguments); }
    void operator()(const expression::Index& index) const { all(index.container, index.index); }
    void operator()(const expression::ArrayLiteral& literal) const {
        for (std::size_t position = 0; position < literal.values.size(); ++position) {
            all(literal.keys[position], literal.values[position]);
        }
    }
    void operator()(const expression::Unary& unary) const { all(unary.operand); }
    void operator()(const expression::Chain& chain) const { all(chain.operands); }
    void operator()(const expression::Member& member) const {
        all(member.object);
        if (member.arguments) {
            all(*member.arguments);
        }
    }
    void operator()(const expression::New& creation) const { all(creation.arguments); }
    void operator()(const expression::Is& test) const { all(test.value); }

    void operator()(const statement::Evaluate& evaluation) const { all(evaluation.expression); }
    void operator()(const statement::Assign& assignment) const { all(assignment.target, assignment.value); }
    void operator()(const statement::If& choice) const { all(choice.branches); }
    void operator()(const statement::If::Branch& branch) const { all(branch.condition); }
    void operator()(const statement::While& loop) const { all(loop.condition); }
    void operator()(const statement::DoUntil& loop) const { all(loop.condition); }
    void operator()(const statement::ForRange& loop) const { all(loop.first, loop.last, loop.step); }
    void operator()(const statement::ForEach& loop) const { all(loop.array); }
    void operator()(const statement::Case& choice) const { all(choice.subject, choice.branches); }
    void operator()(const statement::Case::Branch& branch) const { all(branch.tags); }
    void operator()(const statement::Return& exit) const { all(exit.value); }
    void operator()(const statement::Throw& exit) const { all(exit.value); }
    void operator()(const statement::Print& print) const { all(print.values); }
    void operator()(const statement::Function& function) const { all(function.parameters); }
    void operator()(const Parameter& parameter) const { all(parameter.defaultValue); }
    template <class Leaf>
    void operator()(const Leaf& /*leaf*/) const {}

    template <class... Parts>
    void all(const Parts&... parts) const {
        ((*this)(parts), ...);
    }

    const std::function<void(const Expression&)>& visit;
};

template <class Node>
std::vector<const Block*> blocksIn(const Node& node) {
    std::vector<const Block*> blocks;
    if constexpr (requires { node.body; }) {
        blocks.push_back(&node.body);
    }
    if constexpr (requires { node.handler; }) {
        blocks.push_back(&node.handler);
    }
    if constexpr (requires { node.branches; }) {
        for (const auto& branch : node.branches) {
            blocks.push_back(&branch.body);
        }
        blocks.push_back(&node.otherwise);
    }
    return blocks;
}

template <class Node>
const Reference* referenceOf(const Node& node) {
    if constexpr (requires { node.reference; }) {
        return node.reference.get();
    } else if constexpr (requires { node.callee; }) {
        return node.callee.get();
    } else if constexpr (requires { node.className; }) {
        return node.className.get();
    } else if constexpr (requires { node.name; }) {
        return node.name.get();
    } else {
        return nullptr;
    }
}

} // namespace

std::vector<const Block*> blocksOf(const Statement& statement) {
    return std::visit([](const auto& node) { return blocksIn(node); }, statement.node);
}

const Reference* boundVariableOf(const Statement& statement) {
    if (const auto* loop = statement.as<statement::ForRange>()) {
        return loop->index.get();
    }
    if (const auto* loop = statement.as<statement::ForEach>()) {
        return loop->element.get();
    }
    const auto* attempt = statement.as<statement::Try>();
    return attempt != nullptr ? attempt->exception.get() : nullptr;
}

bool isDeclaration(const Statement& statement) {
    return statement.as<statement::Function>() != nullptr || statement.as<statement::Class>() != nullptr;
}

std::vector<const Statement*> functionsIn(const Block& file) {
    std::vector<const Statement*> functions;
    for (const Statement& statement : file) {
        if (const auto* declared = statement.as<statement::Class>()) {
            for (const Statement& method : declared->body) {
                functions.push_back(&method);
            }
        } else if (statement.as<statement::Function>() != nullptr) {
            functions.push_back(&statement);
        }
    }
    return functions;
}

void forEachStatement(const Statement& statement, const std::function<void(const Statement&)>& visit) {
    visit(statement);
    for (const Block* block : blocksOf(statement)) {
        for (const Statement& inner : *block) {
            forEachStatement(inner, visit);
        }
    }
}

void forEachExpression(const Statement& statement, const std::function<void(const Expression&)>& visit) {
    std::visit(ExpressionWalk{visit}, statement.node);
}

void forEachReference(const Statement& statement, const std::function<void(const Reference&)>& visit) {
    const auto withType = [&](const Reference* reference) {
        for (; reference != nullptr; reference = reference->className.get()) {
            visit(*reference);
        }
    };
    withType(boundVariableOf(statement));
    if (const auto* function = statement.as<statement::Function>()) {
        for (const Parameter& parameter : function->parameters) {
            withType(parameter.className.get());
        }
        withType(function->result.get());
    } else if (const auto* declared = statement.as<statement::Class>()) {
        withType(declared->base.get());
        for (const statement::Class::Field& field : declared->fields) {
            withType(field.className.get());
        }
    }
    forEachExpression(statement, [&](const Expression& expression) {
        withType(std::visit([](const auto& node) { return referenceOf(node); }, expression.node));
    });
}

} // namespace mshell::m

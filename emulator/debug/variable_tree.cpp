#include "emulator/debug/variable_tree.h"

#include "emulator/debug/debugged_script.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

constexpr std::size_t longestInRow = 200;

size_t shallowHashOf(Value value) {
    return value.isString() ? value.asString()->hash() : qHash(quint64{value.bits()});
}

/// An array's elements or an instance's fields.
std::span<Value> contentsOf(Value value) {
    if (value.isInstance()) {
        return value.asInstance()->fields();
    }
    return value.isArray() ? value.asArray()->elements() : std::span<Value>();
}

/// Of the value, or of its own contents. Its text tells of changes further in.
size_t fingerprintOf(Value value) {
    if (!value.isArray() && !value.isInstance()) {
        return shallowHashOf(value);
    }
    constexpr std::size_t mostCompared = 10'000;
    const std::span<const Value> elements = contentsOf(value);
    size_t hash = elements.size();
    for (const Value element : elements.first(std::min(elements.size(), mostCompared))) {
        hash = qHashMulti(hash, element.isArray() ? element.asArray()->length() : shallowHashOf(element));
    }
    return hash;
}

QString typeTextOf(Value value) {
    switch (value.type()) {
    case Type::Number:
        return "number";
    case Type::Boolean:
        return "boolean";
    case Type::Function:
        return "function";
    case Type::String:
        return QString("string(%1)").arg(value.asString()->length());
    case Type::Array:
        return QString("array(%1)").arg(value.asArray()->length());
    case Type::Native:
        return QString::fromUtf8(value.asNative()->object().typeName());
    case Type::Instance:
        return QString::fromStdString(value.asInstance()->type().name);
    case Type::Null:
        break;
    }
    return "null";
}

/// The last one that the program has of each.
std::map<std::string, const ModuleScope*> modulesOf(const Program& program) {
    std::map<std::string, const ModuleScope*> modules;
    for (const Function& function : program.functions) {
        if (function.scope) {
            modules[function.scope->name()] = function.scope.get();
        }
    }
    return modules;
}

} // namespace

QString VariableTree::pathOf(FrameId frame) const {
    const Inspector inspector = findScript_(frame).inspector();
    return QString("%1/%2/%3")
        .arg(frame.script)
        .arg(inspector.depth() - frame.level)
        .arg(QString::fromStdString(inspector.function(frame.level).name));
}

std::vector<VariableScope> VariableTree::scopes(FrameId frame) {
    DebuggedScript& script = findScript_(frame);
    std::vector<VariableScope> scopes;
    const auto add = [&](VariableScope::Kind kind, const QString& name, const Node& node) {
        if (const int count = childCountOf(node); count > 0) {
            scopes.push_back({kind, {.name = name, .reference = referenceTo(node), .childCount = count}});
        }
    };
    const auto globalsOf = [&](const ModuleScope* module) {
        const QString path = QString("%1/%2").arg(frame.script).arg(QString::fromStdString(module->name()));
        return Node{Node::Kind::Globals, frame, path, {}, module};
    };

    const std::optional<Tracer::Halt>& halt = script.tracer().halt();
    const Value thrown = script.inspector().thrown();
    if (frame.level == 0 && halt && (halt->returned || (!halt->message.empty() && !thrown.isNull()))) {
        add(VariableScope::Kind::Outcome, halt->returned ? tr("Returned") : tr("Exception"),
            {Node::Kind::Outcome,
             frame,
             QString("!%1").arg(firstReference_),
             {},
             nullptr,
             halt->returned.value_or(thrown)});
    }
    add(VariableScope::Kind::Locals, tr("Locals"), {Node::Kind::Locals, frame, pathOf(frame)});
    const ModuleScope* own = script.inspector().function(frame.level).scope.get();
    add(VariableScope::Kind::Globals, tr("Globals"), globalsOf(own));
    for (const auto& [name, module] : modulesOf(script.script().process().program())) {
        if (name != own->name()) {
            add(VariableScope::Kind::OtherGlobals,
                tr("Globals of %1").arg(name.empty() ? script.script().name() : QString::fromStdString(name)),
                globalsOf(module));
        }
    }
    return scopes;
}

VariableTree::Node VariableTree::nodeAt(int reference) const {
    if (reference < firstReference_ || reference - firstReference_ >= std::ssize(nodes_)) {
        throw UserError(tr("there are no variables with the reference %1 at this pause").arg(reference));
    }
    const Node& node = nodes_[reference - firstReference_];
    // Its script may have been stopped, and its heap with it.
    findScript_(node.frame);
    return node;
}

int VariableTree::referenceTo(const Node& node) {
    const QString key = QString("%1/%2/").arg(node.frame.level).arg(node.value.bits()) + node.path;
    int& reference = references_[key];
    if (reference == 0) {
        reference = firstReference_ + static_cast<int>(nodes_.size());
        nodes_.push_back(node);
        findScript_(node.frame).inspector().hold(node.value);
    }
    return reference;
}

int VariableTree::childCountOf(const Node& node) const {
    switch (node.kind) {
    case Node::Kind::Locals:
        return static_cast<int>(findScript_(node.frame).inspector().function(node.frame.level).variables.size());
    case Node::Kind::Globals:
        return static_cast<int>(node.module->globals().size());
    case Node::Kind::Value:
        return static_cast<int>(contentsOf(node.value).size());
    case Node::Kind::Outcome:
        break;
    }
    return 1;
}

QString VariableTree::nameOfChild(const Node& node, int position) const {
    switch (node.kind) {
    case Node::Kind::Locals:
        return QString::fromStdString(
            findScript_(node.frame).inspector().function(node.frame.level).variables[position]);
    case Node::Kind::Globals:
        return QString::fromStdString(node.module->globals()[position].name);
    case Node::Kind::Outcome:
        return tr("value");
    case Node::Kind::Value:
        break;
    }
    if (node.isInstance()) {
        return QString::fromStdString(node.value.asInstance()->type().fields[position].name);
    }
    String* key = node.value.asArray()->keyAt(position);
    return QString("[%1]").arg(position) +
           (key != nullptr ? u' ' + QString::fromStdString(literalText(key, longestInRow)) : "");
}

Value& VariableTree::placeOfChild(const Node& node, int position) const {
    if (node.kind == Node::Kind::Outcome || position < 0 || position >= childCountOf(node)) {
        throw UserError(tr("this is no variable or element that can be changed"));
    }
    const Inspector inspector = findScript_(node.frame).inspector();
    if (node.kind == Node::Kind::Value) {
        return contentsOf(node.value)[position];
    }
    return node.kind == Node::Kind::Locals ? inspector.variable(node.frame.level, position)
                                           : inspector.global(node.module->globals()[position].slot);
}

const Class* VariableTree::classOfChild(const Node& node, int position) const {
    if (node.kind == Node::Kind::Value) {
        return node.isInstance() ? node.value.asInstance()->type().fields[position].type : nullptr;
    }
    DebuggedScript& script = findScript_(node.frame);
    const Process& process = script.script().process();
    const Function& function = script.inspector().function(node.frame.level);
    const std::optional<ClassId> type =
        node.kind == Node::Kind::Locals ? function.scope->classOfVariable(idIn(process.program(), function), position)
                                        : node.module->globals()[position].type;
    return type ? process.classes()[type->index].get() : nullptr;
}

QString VariableTree::expressionOfChild(const Node& parent, int position) const {
    const Function& function = findScript_(parent.frame).inspector().function(parent.frame.level);
    if (parent.kind == Node::Kind::Locals) {
        return nameOfChild(parent, position);
    }
    if (parent.kind == Node::Kind::Globals) {
        return QString::fromStdString(
            parent.module->spellGlobal(nameOfChild(parent, position).toStdString(), function));
    }
    if (parent.expression.isEmpty()) {
        return {};
    }
    if (parent.isInstance()) {
        return QString::fromStdString(
            function.scope->spellField(parent.expression.toStdString(), nameOfChild(parent, position).toStdString()));
    }
    String* key = parent.value.asArray()->keyAt(position);
    const Value index = key != nullptr && key->length() < longestInRow ? Value(key) : Value(position);
    return QString::fromStdString(function.scope->spellElement(parent.expression.toStdString(), index));
}

Variable VariableTree::child(int reference, int position) {
    const Node parent = nodeAt(reference);
    const QString name = nameOfChild(parent, position);
    Node node{.frame = parent.frame, .path = parent.path + u'/' + name, .parent = reference};
    node.value = parent.kind == Node::Kind::Outcome ? parent.value : placeOfChild(parent, position);
    node.expression = expressionOfChild(parent, position);
    Variable variable = describe(name, node, longestInRow);
    const auto before = shownBefore_.constFind(parent.path);
    const bool isNewElement = before != shownBefore_.cend() && position >= before->childCount;
    variable.hasChanged = variable.hasChanged || isNewElement;
    return variable;
}

Variable VariableTree::describe(const QString& name, const Node& node, std::size_t longest) {
    const ModuleScope& scope = *findScript_(node.frame).inspector().function(node.frame.level).scope;
    // What was typed as statements is not kept as an expression, but may still tell the type.
    const std::string origin = (node.expression.isEmpty() ? name : node.expression).toStdString();
    const std::string text = scope.spellValue(node.value, origin, longest);
    const QString type = QString::fromStdString(scope.spellType(node.value, origin));
    Variable variable{name, QString::fromStdString(text), type.isEmpty() ? typeTextOf(node.value) : type,
                      node.expression};
    variable.isCut =
        text.size() > longest || text.find("Array<") != std::string::npos || text.find("(...)") != std::string::npos;
    variable.isInstance = node.isInstance();
    variable.isCycle = (node.isArray() || node.isInstance()) && liesWithin(node.value, node.parent);
    if (!variable.isCycle && childCountOf(node) > 0) {
        variable.childCount = childCountOf(node);
        variable.reference = referenceTo(node);
    }
    const Shown now{qHashMulti(fingerprintOf(node.value), variable.value.left(longestInRow)), childCountOf(node)};
    // A value that is edited at the first pause that shows it has changed too.
    variable.hasChanged = shownBefore_.value(node.path, shown_.value(node.path, now)).fingerprint != now.fingerprint;
    if (variable.hasChanged && !shownBefore_.contains(node.path)) {
        shownBefore_[node.path] = shown_[node.path];
    }
    shown_[node.path] = now;
    return variable;
}

bool VariableTree::liesWithin(Value container, int reference) const {
    for (; reference != 0; reference = nodes_[reference - firstReference_].parent) {
        if (const Node& node = nodes_[reference - firstReference_];
            node.kind == Node::Kind::Value && node.value.isSame(container)) {
            return true;
        }
    }
    return false;
}

std::vector<Variable> VariableTree::children(int reference, int first, int count) {
    const qint64 end = std::min<qint64>(childCountOf(nodeAt(reference)), qint64{first} + count);
    std::vector<Variable> variables;
    for (int position = std::max(first, 0); position < end; ++position) {
        variables.push_back(child(reference, position));
    }
    return variables;
}

int VariableTree::positionOf(int reference, const QString& name) {
    const Node node = nodeAt(reference);
    const bool isArray = node.isArray();
    const int count = childCountOf(node);
    for (int position = isArray ? name.mid(1).section(u']', 0, 0).toInt() : 0; position >= 0 && position < count;
         ++position) {
        if (nameOfChild(node, position) == name) {
            return position;
        }
        if (isArray) {
            break;
        }
    }
    throw UserError(tr("there is no variable `%1` here").arg(name));
}

Variable VariableTree::assign(int reference, int position, const QString& text) {
    const Node node = nodeAt(reference);
    placeOfChild(node, position);
    const QString expression = expressionOfChild(node, position);
    DebuggedScript& script = findScript_(node.frame);
    const Value value = script.evaluate(node.frame.level, text, SnippetKind::Expression).value_or(Value());
    if (const Class* type = classOfChild(node, position); type && !value.isNull() && !isInstanceOf(value, *type)) {
        throw UserError(tr("`%1` can hold only null or an instance of %2")
                            .arg(nameOfChild(node, position), QString::fromStdString(type->name)));
    }
    // Found afresh, since the evaluation may have moved it.
    Value& place = placeOfChild(node, position);
    const auto admitted =
        script.inspector().function(node.frame.level).scope->admit(value, expression.toStdString(), place);
    if (!admitted) {
        throw UserError(tr("%1 cannot hold %2").arg(expression, QString::fromStdString(mshell::describe(value))));
    }
    place = *admitted;
    return child(reference, position);
}

std::optional<Variable> VariableTree::evaluate(FrameId frame, const QString& text, SnippetKind kind, bool isWhole) {
    constexpr std::size_t longestWhole = 1'000'000;
    const QString path = pathOf(frame) + u'=' + text;
    const auto value = findScript_(frame).evaluate(frame.level, text, kind);
    if (!value) {
        return std::nullopt;
    }
    const Node node{.frame = frame,
                    .path = path,
                    .expression = kind == SnippetKind::Statements ? QString() : text,
                    .value = *value};
    return describe(text, node, isWhole ? longestWhole : longestInRow);
}

void VariableTree::endPause() {
    firstReference_ += static_cast<int>(nodes_.size());
    nodes_.clear();
    references_.clear();
    if (!shown_.isEmpty()) {
        shownBefore_ = std::exchange(shown_, {});
    }
}

} // namespace mshell

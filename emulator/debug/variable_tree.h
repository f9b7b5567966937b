#pragma once

#include "interpreter/runtime/instance.h"
#include "interpreter/vm/module_scope.h"

#include <QCoreApplication>
#include <QHash>

namespace mshell {

class DebuggedScript;

struct FrameId {
    int script = 0;
    /// 0 is the innermost.
    int level = 0;

    bool operator==(const FrameId&) const = default;
};

/// One row of a tree of variables.
struct Variable {
    /// An element's is its position, and then its key if it has one.
    QString name;
    /// As a literal, which is cut if it is long.
    QString value;
    QString type;
    /// What evaluates to it in its frame, if anything does.
    QString expression;
    /// Names its children until the phone goes on. 0 if it has none.
    int reference = 0;
    int childCount = 0;
    /// Its children are fields, and no elements.
    bool isInstance = false;
    /// Since it was shown at the pause before.
    bool hasChanged = false;
    /// It is an array or an instance that it lies in, so its children are left out.
    bool isCycle = false;
    bool isCut = false;

    QString shownValue() const { return isCycle ? QCoreApplication::translate("mshell::Variable", "(cycle)") : value; }
};

struct VariableScope {
    enum class Kind { Outcome, Locals, Globals, OtherGlobals };

    Kind kind = Kind::Locals;
    /// Has no value.
    Variable node;
};

/// The variables of a paused phone's scripts, read only as they are asked for. Every function throws UserError for a
/// frame or a reference that is gone, and for text that fails.
class VariableTree {
    Q_DECLARE_TR_FUNCTIONS(mshell::VariableTree)

public:
    /// Throws UserError if the frame does not exist.
    using ScriptFinder = std::function<DebuggedScript&(FrameId)>;

    explicit VariableTree(ScriptFinder findScript) : findScript_(std::move(findScript)) {}

    /// The exception or the result that the script has paused with, the locals, the globals of the frame's module, and
    /// those of the other modules. Empty ones are left out.
    std::vector<VariableScope> scopes(FrameId frame);
    /// As many of them as there are.
    std::vector<Variable> children(int reference, int first, int count);
    bool isArray(int reference) const { return nodeAt(reference).isArray(); }
    /// Finds a child by the name that `children` gives it.
    int positionOf(int reference, const QString& name);
    /// Gives a child the value of an expression, which is evaluated in the frame that the child was reached from.
    Variable assign(int reference, int position, const QString& text);
    /// Nothing for a statement. With `isWhole`, only a huge value is cut.
    std::optional<Variable> evaluate(FrameId frame, const QString& text, SnippetKind kind, bool isWhole = false);

    /// Ends all references, and keeps what has been shown for comparison.
    void endPause();

private:
    struct Node {
        enum class Kind { Outcome, Locals, Globals, Value };

        bool isArray() const { return kind == Kind::Value && value.isArray(); }
        bool isInstance() const { return kind == Kind::Value && value.isInstance(); }

        Kind kind = Kind::Value;
        FrameId frame;
        /// Names the same place at every pause.
        QString path;
        QString expression;
        const ModuleScope* module = nullptr;
        Value value;
        int parent = 0;
    };
    struct Shown {
        size_t fingerprint = 0;
        int childCount = 0;
    };

    Node nodeAt(int reference) const;
    int referenceTo(const Node& node);
    int childCountOf(const Node& node) const;
    QString nameOfChild(const Node& node, int position) const;
    QString expressionOfChild(const Node& parent, int position) const;
    Value& placeOfChild(const Node& node, int position) const;
    /// Null if it takes any value.
    const Class* classOfChild(const Node& node, int position) const;
    Variable child(int reference, int position);
    Variable describe(const QString& name, const Node& node, std::size_t longest);
    bool liesWithin(Value container, int reference) const;
    QString pathOf(FrameId frame) const;

    ScriptFinder findScript_;
    std::vector<Node> nodes_;
    /// That of the first node. No reference is used twice, so a stale one cannot be mistaken.
    int firstReference_ = 1;
    QHash<QString, int> references_;
    QHash<QString, Shown> shown_;
    QHash<QString, Shown> shownBefore_;
};

} // namespace mshell

#pragma once

#include "interpreter/basic/variable_table.h"
#include "interpreter/vm/module_scope.h"

namespace mshell::basic {

/// What a compiled listing keeps of its source: for the statements that look at the program as it runs, and for a
/// debugger.
class ProgramScope : public ModuleScope {
public:
    ProgramScope(std::shared_ptr<const Listing> listing, VariableTable variables, std::map<int, int> lineOffsets);

    const Listing& listing() const { return *listing_; }
    const VariableTable& variables() const { return variables_; }
    /// Where the code of a line starts. Throws FaultError if there is none.
    int offsetOf(int line) const;

    const std::string& name() const override { return name_; }
    const std::vector<Global>& globals() const override { return globals_; }
    Snippet compile(const SnippetRequest& request, const Program& program) const override;
    std::string spellGlobal(const std::string& global, const Function& /*from*/) const override { return global; }
    std::string spellElement(const std::string& array, Value index) const override;
    Span variableAt(std::string_view line, std::uint32_t offset) const override;
    /// `line 100`.
    std::string nameOfFrame(const Function& function, const Location& place) const override;
    std::string spellValue(Value value, const std::string& expression, std::size_t limit) const override;
    std::string spellType(Value value, const std::string& expression) const override;
    std::optional<bool> truthOf(Value value) const override;
    std::optional<Value> admit(Value value, const std::string& expression, Value former) const override;

private:
    /// Of the elements, if it is an array. The value decides where the expression does not.
    ValueType typeOf(Value value, const std::string& expression) const;

    std::shared_ptr<const Listing> listing_;
    VariableTable variables_;
    std::map<int, int> lineOffsets_;
    std::string name_;
    std::vector<Global> globals_;
};

std::string missingLineText(int number);

} // namespace mshell::basic

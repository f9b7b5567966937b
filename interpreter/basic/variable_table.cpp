#include "interpreter/basic/variable_table.h"

#include "interpreter/vm/program_builder.h"

namespace mshell::basic {

VariableTable::VariableTable(ProgramBuilder& builder) {
    // Statics grow downwards.
    loop_.step = builder.addGlobal();
    loop_.limit = builder.addGlobal();
    loop_.body = builder.addGlobal();
}

void VariableTable::declare(const Listing& listing, ProgramBuilder& builder) {
    const auto add = [&](const std::string& name, bool isArray) {
        const auto [entry, isNew] = variables_.try_emplace(name);
        Variable& variable = entry->second;
        if (isNew) {
            variable.slot = builder.addGlobal(emptyValueOf(name));
        }
        variable.isArray = variable.isArray || isArray;
    };
    const auto visit = [&](const Expression& expression) {
        if (expression.isTarget()) {
            add(expression.text, expression.kind == Expression::Kind::Element);
        } else if (expression.kind == Expression::Kind::Operation) {
            const Form* form = keywordOf(expression.word).formFor(expression.operands.size());
            for (std::size_t index = 0; form != nullptr && index < expression.operands.size(); ++index) {
                if (const Expression& operand = expression.operands[index];
                    form->at(index).passing == Parameter::Passing::Array && operand.isTarget()) {
                    add(operand.text, true);
                }
            }
        }
    };
    for (const Line* line : listing.effective()) {
        forEachExpression(*line, visit);
    }
}

const VariableTable::Variable* VariableTable::find(std::string_view name) const {
    const auto found = variables_.find(name);
    return found != variables_.end() ? &found->second : nullptr;
}

StaticValue VariableTable::emptyValueOf(std::string_view name) {
    return typeOfName(name) == ValueType::String ? StaticValue(std::u16string()) : StaticValue(0.0);
}

} // namespace mshell::basic

#pragma once

#include "interpreter/m/syntax.h"

#include <functional>

// Ways through the syntax tree, all in the order of the source.
namespace mshell::m {

/// The blocks right inside a statement. A function's body is one.
std::vector<const Block*> blocksOf(const Statement& statement);
/// The variable of a `for` or a `catch`, or null.
const Reference* boundVariableOf(const Statement& statement);

/// At any depth.
void forEachStatement(const Statement& statement, const std::function<void(const Statement&)>& visit);
/// The statement's own expressions and all inside them, but none of its blocks.
void forEachExpression(const Statement& statement, const std::function<void(const Expression&)>& visit);

} // namespace mshell::m

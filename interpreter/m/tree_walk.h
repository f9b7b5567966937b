#pragma once

#include "interpreter/m/syntax.h"

#include <functional>

// Ways through the syntax tree, all in the order of the source.
namespace mshell::m {

/// The blocks right inside a statement. A function's body is one, and so are the methods of a class.
std::vector<const Block*> blocksOf(const Statement& statement);
/// The variable of a `for` or a `catch`, or null.
const Reference* boundVariableOf(const Statement& statement);
/// Whether it is a function or a class, and so no part of the main code.
bool isDeclaration(const Statement& statement);
/// The functions and methods of a file, forward declarations included.
std::vector<const Statement*> functionsIn(const Block& file);

/// At any depth.
void forEachStatement(const Statement& statement, const std::function<void(const Statement&)>& visit);
/// The statement's own expressions and all inside them, but none of its blocks.
void forEachExpression(const Statement& statement, const std::function<void(const Expression&)>& visit);
/// The names of variables, functions, members and classes in the statement, but none in its blocks. Their order is
/// open.
void forEachReference(const Statement& statement, const std::function<void(const Reference&)>& visit);

} // namespace mshell::m

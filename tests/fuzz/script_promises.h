#pragma once

#include "interpreter/vm/assistance.h"
#include "interpreter/vm/interactive_compiler.h"
#include "interpreter/vm/process.h"
#include "tests/fuzz/target.h"

// What the targets of all languages share.
namespace mshell::fuzz {

/// Small enough to be met, and collecting so often that a sanitizer sees every object that is freed too early.
constexpr HeapOptions watchedHeap{.limit = 256 << 10, .collectsAtEveryAllocation = true};

/// An editor and a terminal hand over nothing but UTF-8.
std::string wellFormed(std::string_view input);
void promiseLocated(const std::vector<Diagnostic>& diagnostics);
/// Runs a process for a bounded number of ticks, past its waits. Returns whether it has ended.
bool runBounded(Process& process);
/// Colours every line, and asks about some places.
void askAsAnEditor(const Source& source, const Insight& insight, LineScan (*scanLine)(std::string_view, int),
                   std::vector<Span> (*partnersAt)(std::string_view, std::uint32_t));
/// Completes, enters and runs each line, until one does not end.
void typeInto(InteractiveCompiler& compiler, std::string_view lines);

} // namespace mshell::fuzz

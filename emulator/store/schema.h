#pragma once

#include <span>

namespace mshell::schema {

/// Marks an SQLite file as a phone's database. The bytes spell "mShl".
constexpr int applicationId = 0x6d53686c;

/// The statements that take a database from one version to the next.
using Migration = std::span<const char* const>;

/// Element `n` leads from version `n` to `n + 1`, where 0 is an empty file. So the size is the current version.
/// A migration that has been released never changes: a new one is appended.
std::span<const Migration> migrations();

} // namespace mshell::schema

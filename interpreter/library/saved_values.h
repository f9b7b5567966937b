#pragma once

#include "interpreter/runtime/instance.h"

#include <string_view>

// Values as bytes, for `io.writem` and `io.readm`. docs/phone.md describes the format. Neither direction uses the
// stack, and what is shared or cyclic comes back so.
namespace mshell::saved_values {

constexpr std::size_t headerBytes = 11;

/// Throws ErrArgument for a function reference or a native object.
std::string encode(Value value);

/// The size of the item that starts with these bytes. It takes `headerBytes` of them, or all that there are.
/// Throws ErrEof, ErrCorrupt, or ErrNotSupported for an item of a later version.
std::size_t itemBytes(std::string_view start);
/// Takes one whole item, whose instances become those of the last of `classes` with the same module and name. Throws
/// ErrCorrupt, ExcNoSuchClass, ExcUnknownField, or ExcNotSuchInstance for a value that a typed field cannot hold.
Value decode(Heap& heap, std::string_view item, std::span<const std::unique_ptr<Class>> classes = {});

} // namespace mshell::saved_values

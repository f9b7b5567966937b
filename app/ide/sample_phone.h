#pragma once

namespace mshell {

class Phone;

/// Gives a new phone the invented contacts, messages, cells and route of `resources/phone`, and puts it at the start of
/// that route. Throws ScriptError.
void fillWithSample(Phone& phone);

} // namespace mshell

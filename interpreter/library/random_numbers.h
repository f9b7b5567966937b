#pragma once

namespace mshell {

class Host;
class Process;

/// Makes the process's `math.random` start from this seed, and not from the clock.
void seedRandomNumbers(Process& process, Host& host, double seed);

} // namespace mshell

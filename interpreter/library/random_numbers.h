#pragma once

namespace mshell {

class Host;
class Process;

/// Makes the process's `math.random` start from this seed, and not from the clock.
void seedRandomNumbers(Process& process, Host& host, double seed);
/// The next of the same numbers, from 0 to below 1 in 31 bits.
double drawRandomNumber(Process& process);

} // namespace mshell

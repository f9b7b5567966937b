#pragma once

#include <string>

// Times in the formats of `time.num` and `time.str`, whose letters are Y, M, D, h, m, s, and t for a second's fraction.
// Both throw ErrArgument.
namespace mshell {

double parseTime(std::u16string_view text, std::u16string_view format = u"YMDhms");
std::u16string formatTime(double seconds, std::u16string_view format);
/// Returns the seconds if they lie in the years 0 to 9999.
double checkedTime(double seconds);

} // namespace mshell

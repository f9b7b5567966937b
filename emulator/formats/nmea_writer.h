#pragma once

#include "emulator/store/track.h"

#include <string>

namespace mshell {

/// What a GPS receiver sends for the second that holds this moment: the sentences GGA, GSA and RMC of NMEA 0183 2.3,
/// each with its checksum and CR LF. With no valid position they say that there is no fix.
std::string nmeaReport(const Track::Fix& fix, qint64 unixMilliseconds);

} // namespace mshell

#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/track.h"

// Logs of a GPS receiver's NMEA 0183 sentences.
namespace mshell {

bool isNmea(const InputFile& file);
/// One point for each moment with a fix, from the sentences RMC, GGA and GLL of any satellite system.
std::vector<TrackPoint> readNmea(InputFile& file);

} // namespace mshell

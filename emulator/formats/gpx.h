#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/track.h"

// GPX 1.0 and 1.1.
namespace mshell {

bool isGpx(const InputFile& file);
/// The points of all tracks, one after another; with no track, those of the routes; with neither, the waypoints.
std::vector<TrackPoint> readGpx(InputFile& file);
/// Gives each point the time at which the track reaches it, so that it reads back with the same pace at any `kmh`.
QByteArray gpxOf(const Track& track);

} // namespace mshell

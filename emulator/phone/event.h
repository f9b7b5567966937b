#pragma once

#include "emulator/screen/dialog.h"
#include "emulator/screen/input_event.h"
#include "emulator/store/track.h"

// All that can happen to the phone from outside, as plain data. Scenarios, the terminal and the window post the same.
namespace mshell {

namespace event {

struct Sms {
    QString sender;
    QString text;
};

/// Changes what is given, and restores coverage.
struct CellChange {
    std::optional<qint64> cid;
    std::optional<int> lac;
    std::optional<int> mcc;
    std::optional<int> mnc;
    std::optional<int> signal;
    std::optional<QString> shortName;
    std::optional<QString> longName;
};

struct CoverageLoss {};

struct Move {
    QGeoCoordinate position;
};

struct RouteStart {
    Track track;
};

struct Reboot {};

/// The system asks its applications to exit.
struct LowMemory {};

// The rest go to the script in front.

struct ConsoleLine {
    QString text;
};

struct DialogAnswer {
    Answer answer;
};

struct DialogCancel {};

struct MenuChoice {
    QString item;
};

} // namespace event

using Event = std::variant<InputEvent, event::Sms, event::CellChange, event::CoverageLoss, event::Move,
                           event::RouteStart, event::ConsoleLine, event::DialogAnswer, event::DialogCancel,
                           event::MenuChoice, event::Reboot, event::LowMemory>;

} // namespace mshell

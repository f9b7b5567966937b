#pragma once

#include "emulator/screen/dialogs/dialog.h"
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
    /// With no altitude the phone keeps the one that it has.
    QGeoCoordinate position;
};

/// Loads a route in place of any other, and puts the phone on it.
struct RouteStart {
    Track track;
    /// How many times as fast as the route's own pace the phone goes. At 0 it stands still.
    double rate = 1;
    /// Milliseconds into the route.
    double from = 0;
    /// What the user calls it, such as the name of its file.
    QString name;
};

struct GpsSwitch {
    bool isOn = true;
};

struct BatteryChange {
    /// From 0 to 100.
    int percent = 100;
};

struct Reboot {};

/// The system asks its applications to exit.
struct LowMemory {};

/// Puts the phone on the loaded route, at another rate or point.
struct RoutePlay {
    double rate = 1;
    /// With none it goes on from where the route was.
    std::optional<double> from;
};

/// Unloads the route. The phone stays where it is.
struct RouteEnd {};

struct ClockSet {
    /// Seconds since the start of year 0.
    double local = 0;
    /// Seconds ahead of UTC.
    int zone = 0;
};

/// Lets time pass as fast as the scripts can follow. The deadlines on the way are served in their order.
struct ClockSkip {
    double milliseconds = 0;
};

struct PermissionsChange {
    unsigned bits = 0;
};

/// Changes what is given.
struct IdentityChange {
    std::optional<QString> imei;
    std::optional<QString> imsi;
    std::optional<QString> number;
};

/// Stops the scripts and makes the phone a new one. Its model, its clock and a mounted document folder stay.
struct Reset {};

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

using Event =
    std::variant<InputEvent, event::Sms, event::CellChange, event::CoverageLoss, event::Move, event::RouteStart,
                 event::RoutePlay, event::RouteEnd, event::ClockSet, event::ClockSkip, event::PermissionsChange,
                 event::IdentityChange, event::Reset, event::ConsoleLine, event::DialogAnswer, event::DialogCancel,
                 event::MenuChoice, event::Reboot, event::LowMemory, event::GpsSwitch, event::BatteryChange>;

} // namespace mshell

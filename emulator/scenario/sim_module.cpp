#include "emulator/scenario/sim_module.h"

#include "emulator/modules/binding.h"
#include "emulator/modules/library.h"
#include "emulator/scenario/sent_log.h"
#include "emulator/shell/m_shell.h"
#include "emulator/shell/shell.h"
#include "interpreter/library/random_numbers.h"
#include "interpreter/library/time_text.h"
#include "interpreter/runtime/equality.h"
#include "interpreter/runtime/value_text.h"

namespace mshell {
namespace {

Run& runOf(const Call& call) {
    return *call.process().moduleState<ScenarioLink>().run;
}

/// Waits, for at most a second, until no script that `counts` can run. `result` is no object of the heap.
Value waitForScripts(Call& call, const std::function<bool(const Script&)>& counts, Value result) {
    constexpr double mostMilliseconds = 1000;
    Script& scenario = Script::of(call);
    const auto allWait = [&scheduler = scenario.phone().scheduler(), counts] {
        return std::ranges::none_of(scheduler.scripts(), [&](const Script* script) {
            return script->role() == Role::Script && counts(*script) && script->canRun();
        });
    };
    return scenario.waitFor(call, {Wait::tr("the scripts"), scenario.deadlineAfter(mostMilliseconds), allWait},
                            [result](Call& /*call*/) { return result; });
}

Value start(Call& call) {
    Run& run = runOf(call);
    Phone& phone = phoneOf(call);
    std::optional<Launch> launch = run.script();
    if (!call[0].isNull() && textArgument(call, 0) == Shell::scriptName) {
        launch = mShellLaunch(phone);
    } else if (!call[0].isNull()) {
        const QString name = textArgument(call, 0);
        const auto file = phone.loader().findScript(name);
        if (!file) {
            return failRun(call, QString("the document folder has no script \"%1\"; it has %2")
                                     .arg(name, quotedList(phone.loader().scriptNames())));
        }
        Prepared prepared = prepare(phone, *file, Role::Script);
        if (!prepared.launch) {
            run.report(prepared.errorText());
            run.setScenarioVerdict(Verdict::Refused);
            return failRun(call, name + " has errors");
        }
        launch = std::move(prepared.launch);
    } else if (!launch) {
        return failRun(call, "a test must name the script to start, as in `sim.start(\"name\")`");
    }
    if (call.has(1)) {
        launch->arguments = textArgument(call, 1);
    }
    run.startScript(std::move(*launch));
    return settle(call);
}

Value running(Call& call) {
    QStringList names;
    for (const Script* script : phoneOf(call).scheduler().scripts()) {
        if (script->role() == Role::Script) {
            names << script->name();
        }
    }
    return listOf(call, names);
}

Value wait(Call& call) {
    if (!(call.number(0) >= 0)) {
        call.throwBadArgument(0, Error::ErrArgument);
    }
    Script& scenario = Script::of(call);
    const Uptime end = scenario.phone().clock().after(call.number(0));
    return scenario.waitFor(call, {Wait::tr("the end of `sim.wait`"), end}, [end](Call& resumed) {
        // What is due at the very end is served too, but a script that has been computing all along adds no time.
        return waitForScripts(
            resumed, [end](const Script& script) { return script.wait() || script.runningSince() >= end; }, {});
    });
}

Value clock(Call& call) {
    constexpr int farthestZone = 24 * 3600;
    const double local = parseTime(call.text(0));
    const auto zone = static_cast<int>(call.integerIn(1, -farthestZone, farthestZone, Error::ExcValueOutOfRange));
    phoneOf(call).post(event::ClockSet{local, zone});
    return settle(call);
}

Value skip(Call& call) {
    if (call.number(0) >= 0) {
        phoneOf(call).post(event::ClockSkip{call.number(0)});
    }
    return wait(call);
}

Value sms(Call& call) {
    return perform(call, {event::Sms{textArgument(call, 0), textArgument(call, 1)}});
}

Value sent(Call& call) {
    Phone& phone = phoneOf(call);
    Array* messages = Array::create(call.heap());
    for (const auto& [id, message] : call.process().moduleState<SentLog>(phone).messages()) {
        messages->append(call.heap(),
                         recordOf(call, {{u"to", toValue(call, message.address)},
                                         {u"text", toValue(call, message.text)},
                                         {u"bits", message.bits},
                                         {u"parts", message.parts},
                                         {u"time", std::floor(phone.clock().localFromUnix(message.time))}}));
    }
    return messages;
}

std::int64_t fieldUpTo(const QString& key, Value value, std::int64_t most) {
    const std::int64_t number = Call::truncated(numberOf(value));
    if (number < 0 || number > most) {
        throwError(Error::ExcValueOutOfRange, QString("`%1` is from 0 to %2").arg(key).arg(most));
    }
    return number;
}

Value cell(Call& call) {
    if (call[0].isNull()) {
        return perform(call, {event::CoverageLoss()});
    }
    event::CellChange change;
    forEachField(call, 0, [&](const QString& key, Value value) {
        if (key == "cid") {
            change.cid = fieldUpTo(key, value, std::int64_t{1} << 36);
        } else if (key == "lac") {
            change.lac = fieldUpTo(key, value, INT32_MAX);
        } else if (key == "mcc" || key == "mnc") {
            (key == "mcc" ? change.mcc : change.mnc) = fieldUpTo(key, value, 999);
        } else if (key == "signal") {
            change.signal = fieldUpTo(key, value, 100);
        } else if (key == "short" || key == "long") {
            (key == "short" ? change.shortName : change.longName) = toQString(textOf(value));
        } else {
            throwError(Error::ErrBadName,
                       "a cell has the keys cid, lac, mcc, mnc, short, long and signal, and no `" + key + "`");
        }
    });
    return perform(call, {change});
}

Value position(Call& call) {
    const double latitude = call.number(0);
    const double longitude = call.number(1);
    const QGeoCoordinate place(latitude, longitude, call.number(2));
    if (!place.isValid()) {
        throwError(Error::ExcValueOutOfRange, "a latitude is from -90 to 90, and a longitude from -180 to 180");
    }
    if (!(std::abs(place.altitude()) <= Network::highestAltitude)) {
        throwError(Error::ExcValueOutOfRange,
                   QString("an altitude is from -%1 to %1 metres").arg(Network::highestAltitude));
    }
    return perform(call, {event::Move{place}});
}

/// A file on the phone, or else on the host, counting from the scenario's own folder: the world is not confined to
/// the phone, and data is often shared between projects.
QString dataFileArgument(const Call& call) {
    const QString name = textArgument(call, 0);
    const QDir folder = QFileInfo(QString::fromStdString(call.process().stack().back().location.source->path())).dir();
    if (name.size() <= PhonePath::maxLength && !name.startsWith(u'/')) {
        if (const DriveEntry entry = phoneOf(call).drives().locate(pathArgument(call, 0)); entry.exists()) {
            return entry.target;
        }
    }
    return QDir::cleanPath(folder.filePath(name));
}

Value importData(Call& call) {
    return settle(call, importFile(phoneOf(call).stores(), dataFileArgument(call)).read());
}

Value route(Call& call) {
    if (call[0].isNull()) {
        return perform(call, {event::RouteEnd()});
    }
    const Route route = readRouteFile(dataFileArgument(call), call.number(1));
    phoneOf(call).post(event::RouteStart{route.track, call.number(2), call.number(3)});
    return settle(call, route.track.duration());
}

Value play(Call& call) {
    const double rate = call.number(0);
    phoneOf(call).post(event::RoutePlay{rate, call[1].isNull() ? std::nullopt : std::optional(call.number(1))});
    return settle(call);
}

Value identity(Call& call) {
    event::IdentityChange change;
    forEachField(call, 0, [&](const QString& key, Value value) {
        if (key == "imei" || key == "imsi") {
            (key == "imei" ? change.imei : change.imsi) = toQString(textOf(value));
        } else if (key == "number") {
            change.number = toQString(textOf(value));
        } else {
            throwError(Error::ErrBadName, "an identity has the keys imei, imsi and number, and no `" + key + "`");
        }
    });
    phoneOf(call).post(change);
    return settle(call);
}

Value perms(Call& call) {
    const auto bits = static_cast<unsigned>(call.integerIn(0, 0, UINT16_MAX, Error::ExcValueOutOfRange));
    phoneOf(call).post(event::PermissionsChange{bits});
    return settle(call);
}

Value prop(Call& call) {
    phoneOf(call).setProperty(textArgument(call, 0), shownText(call, call[1]));
    return settle(call);
}

/// Seeds each script as it starts, for as long as the scenario runs.
struct Seeding {
    std::unique_ptr<QObject> listener;
};

Value seed(Call& call) {
    const double number = call.number(0);
    auto& listener = call.process().moduleState<Seeding>().listener = std::make_unique<QObject>();
    QObject::connect(&phoneOf(call).scheduler(), &Scheduler::started, listener.get(),
                     [number](Script& script) { seedRandomNumbers(script.process(), script, number); });
    return {};
}

Value expect(Call& call) {
    constexpr std::size_t longestShown = 2000;
    std::size_t work = 0;
    if (!areDeeplyEqual(call[0], call[1], work)) {
        call.process().fail(
            "expected " + literalText(call[1], longestShown) + ", but got " + literalText(call[0], longestShown), {});
    }
    call.spend(work);
    return {};
}

} // namespace

Value settle(Call& call, Value result) {
    return waitForScripts(
        call, [](const Script& /*script*/) { return true; }, result);
}

Value perform(Call& call, std::initializer_list<Event> events) {
    try {
        for (const Event& event : events) {
            phoneOf(call).post(event);
        }
    } catch (const ScriptError& error) {
        return failRun(call, QString::fromStdString(error.detail()));
    }
    return settle(call);
}

Value failRun(Call& call, const QString& message) {
    call.process().fail(message.toStdString(), {});
    return {};
}

NativeModule simModule() {
    std::vector<NativeFunction> functions{
        {"start(script=null, args=\"\")", "Starts a script of the document folder, or the one on the command line.",
         start},
        {"running()", "The names of the running scripts, in starting order.", running},
        {"wait(ms)", "Lets that much phone time pass.", wait},
        {"skip(ms)", "The same as `sim.wait`, but it takes no wall time on the real clock either.", skip},
        {"expect(actual, expected)", "Fails the run unless the two are `equal`.", expect},
        {"clock(text, zone=3600)", "Sets the local time, as `YYYY-MM-DD hh:mm:ss`, and its seconds ahead of UTC.",
         clock},
        {"seed(number)", "Makes `math.random` start from this seed in each script that starts later.", seed},
        {"sms(sender, text)", "Sends the phone a message.", sms},
        {"sent()", "What the phone has sent. Each message has the keys `to`, `text`, `bits`, `parts` and `time`.",
         sent},
        {"cell(fields)",
         "Changes any of `cid`, `lac`, `mcc`, `mnc`, `short`, `long` and `signal`, and restores coverage. Null ends "
         "coverage.",
         cell},
        {"position(lat, lon, alt=0)",
         "Moves the phone, to be served by the nearest known cell that reaches it. `alt` is in metres.", position},
        {"route(file, kmh=50, rate=1, from=0)",
         "Starts the phone along a GPX or NMEA track as `sim.play` does, and returns how many ms the whole track takes "
         "at rate 1. Null unloads the track.",
         route},
        {"play(rate=1, from=null)",
         "Goes on along the track, `rate` times as fast as its own pace and from `from` ms into it. Rate 0 pauses.",
         play},
        {"import(file)", "Loads contacts, messages or cells, and returns how many the file has.", importData},
        {"perms(bits)", "Sets the permissions of scripts.", perms},
        {"identity(fields)", "Changes any of `imei`, `imsi` and `number`.", identity},
        {"reset()", "Stops the scripts, and erases all that the phone holds. A document folder on the computer stays.",
         [](Call& call) { return perform(call, {event::Reset()}); }},
        {"prop(key, value)", "Sets a property of `mShell.prp`.", prop},
        {"reboot()", "Stops all scripts and boots the phone, so that `onboot` and `autogo` take effect.",
         [](Call& call) { return perform(call, {event::Reboot()}); }},
        {"lowmem()", "Has the system ask m to exit, as when memory runs short. The property `keep` may refuse.",
         [](Call& call) { return perform(call, {event::LowMemory()}); }},
    };
    std::ranges::move(simDeviceFunctions(), std::back_inserter(functions));
    std::ranges::move(simScreenFunctions(), std::back_inserter(functions));
    return {"sim", languageVersion, "The world around the phone. Only scenarios and tests can use it.",
            std::move(functions)};
}

} // namespace mshell

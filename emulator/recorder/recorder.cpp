#include "emulator/recorder/recorder.h"

#include "emulator/connections/gps_receiver.h"
#include "emulator/recorder/m_literal.h"
#include "interpreter/library/random_numbers.h"

#include <QRandomGenerator>

namespace mshell {
namespace {

QString cellCall(const Reception& before, const Reception& now) {
    if (!now.hasCoverage) {
        return "sim.cell(null)";
    }
    QList<std::pair<QString, QString>> fields;
    const auto compare = [&](const char* key, const QString& earlier, const QString& later) {
        if (earlier != later) {
            fields.append({key, later});
        }
    };
    compare("cid", QString::number(before.cell.cid), QString::number(now.cell.cid));
    compare("lac", QString::number(before.cell.lac), QString::number(now.cell.lac));
    compare("mcc", QString::number(before.cell.mcc), QString::number(now.cell.mcc));
    compare("mnc", QString::number(before.cell.mnc), QString::number(now.cell.mnc));
    compare("short", stringLiteral(before.shortName), stringLiteral(now.shortName));
    compare("long", stringLiteral(before.longName), stringLiteral(now.longName));
    // Changes of the signal alone may be left out of the test, so it cannot be taken as known.
    compare("signal", {}, QString::number(now.signal));
    return "sim.cell(" + keyedLiteral(fields) + u')';
}

QString clockCall(double local, int zone) {
    return QString("sim.clock(%1, %2)").arg(dateLiteral(local), QString::number(zone));
}

QString identityCall(const event::IdentityChange& change) {
    QList<std::pair<QString, QString>> fields;
    for (const auto& [key, value] :
         {std::pair{"imei", change.imei}, {"imsi", change.imsi}, {"number", change.number}}) {
        if (value) {
            fields.append({key, stringLiteral(*value)});
        }
    }
    return "sim.identity(" + keyedLiteral(fields) + u')';
}

QString gpsCall(bool isOn) {
    return isOn ? "sim.gps(true)" : "sim.gps(false)";
}

QString batteryCall(int percent) {
    return QString("sim.battery(%1)").arg(percent);
}

QStringList propertyCalls(const Properties& properties) {
    QStringList calls;
    for (const QString& line : QString::fromUtf8(properties.toBytes()).split("\r\n")) {
        const QString key = line.section(u'=', 0, 0).trimmed().toLower();
        try {
            Properties().set(key, properties.value(key));
        } catch (const ScriptError&) {
            // The phone ignores this line, and `sim.prop` would refuse it.
            continue;
        }
        if (key != "perms") {
            calls << QString("sim.prop(%1, %2)").arg(stringLiteral(key), stringLiteral(properties.value(key)));
        }
    }
    return calls;
}

} // namespace

Recorder::Recorder(Phone& phone) : phone_(phone) {
    noteDevice();
    connect(&phone, &Phone::posted, this, [this](const Event& event) {
        notes_.holdView();
        note(event);
    });
    connect(&phone, &Phone::applied, this, [this] { notes_.releaseView(); });
    // An event that is refused is never applied.
    connect(&phone.scheduler(), &Scheduler::yielded, this, [this] { notes_.releaseView(); });
    connect(&phone.network(), &Network::changed, this, &Recorder::noteReception);
}

void Recorder::noteDevice() {
    const auto add = [this](const QString& code) { notes_.addSetUp({code, Transcript::Group::Device}); };
    add(clockCall(phone_.clock().local(), phone_.clock().zone()));
    add(identityCall({phone_.identity().imei, phone_.identity().imsi, phone_.identity().number}));
    add(QString("sim.perms(%1)").arg(phone_.permissions()));
    for (const QString& call : propertyCalls(phone_.properties())) {
        add(call);
    }
    add(gpsCall(phone_.gps().isOn()));
    add(batteryCall(phone_.battery()));

    // Chance must take the same course in the test.
    const int seed = QRandomGenerator::global()->bounded(1, 10'000);
    notes_.addSetUp({QString("sim.seed(%1)").arg(seed), Transcript::Group::Chance});
    connect(&phone_.scheduler(), &Scheduler::started, this,
            [seed](Script& script) { seedRandomNumbers(script.process(), script, seed); });

    Reception now = phone_.network().reception();
    const bool hasCoverage = std::exchange(now.hasCoverage, true);
    add(cellCall({}, now));
    if (!hasCoverage) {
        add(cellCall({}, phone_.network().reception()));
    }
    reception_ = phone_.network().reception();
}

void Recorder::noteReception() {
    const Reception now = phone_.network().reception();
    Reception before = std::exchange(reception_, now);
    const QString call = cellCall(before, now);
    const QString previous = cellCall(before, before);
    before.signal = now.signal;
    if (before != now) {
        notes_.addStep(call);
    } else if (!notes_.amend(previous, call)) {
        notes_.addStep({call, Transcript::Group::Signal});
    }
}

void Recorder::note(const Event& event) {
    if (const auto* sms = std::get_if<event::Sms>(&event)) {
        notes_.addStep(QString("sim.sms(%1, %2)").arg(stringLiteral(sms->sender), stringLiteral(sms->text)));
    } else if (const auto* clock = std::get_if<event::ClockSet>(&event)) {
        notes_.addStep(clockCall(clock->local, clock->zone));
    } else if (std::holds_alternative<event::ClockSkip>(event)) {
        notes_.keepNextWait();
    } else if (std::holds_alternative<event::Reboot>(event)) {
        notes_.addStep("sim.reboot()");
    } else if (const auto* permissions = std::get_if<event::PermissionsChange>(&event)) {
        notes_.addStep(QString("sim.perms(%1)").arg(permissions->bits));
    } else if (const auto* identity = std::get_if<event::IdentityChange>(&event)) {
        notes_.addStep(identityCall(*identity));
    } else if (const auto* gps = std::get_if<event::GpsSwitch>(&event)) {
        notes_.addStep(gpsCall(gps->isOn));
    } else if (const auto* battery = std::get_if<event::BatteryChange>(&event)) {
        notes_.addStep(batteryCall(battery->percent));
    }
}

void Recorder::noteStart(const QString& name, const QString& arguments) {
    transcript_.name = transcript_.name.isEmpty() ? name : transcript_.name;
    notes_.addStep("sim.start(" + stringLiteral(name) + (arguments.isEmpty() ? "" : ", " + stringLiteral(arguments)) +
                   u')');
}

Transcript Recorder::finish() {
    notes_.closeStep();
    files_.addTo(notes_);
    return transcript_;
}

} // namespace mshell

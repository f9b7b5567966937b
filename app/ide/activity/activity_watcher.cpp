#include "app/ide/activity/activity_watcher.h"

#include "app/ide/run/run_controller.h"
#include "emulator/connections/gps_receiver.h"
#include "emulator/connections/internet.h"
#include "emulator/phone/permissions.h"

namespace mshell {

using ActivityKind = ActivityModel::Kind;

ActivityWatcher::ActivityWatcher(Phone& phone, ActivityModel& model)
    : QObject(&model), phone_(phone), model_(model), networkChanges_(phone.network().changeCount()) {
    connect(&phone.messaging(), &Messaging::received, this, [this](RecordId id) {
        onReception();
        const Message message = phone_.stores().messages.get(id);
        model_.add(ActivityKind::Message, tr("SMS from %1").arg(message.address), message.text);
    });
    connect(&phone.messaging(), &Messaging::sent, this, [this](const QString& recipient, const QString& text) {
        model_.add(ActivityKind::Message, tr("SMS to %1").arg(recipient), text);
    });
    connect(&phone, &Phone::refused, this, [this](const Script& script, unsigned permissions) {
        model_.add(ActivityKind::Refusal, tr("%1 was refused a call").arg(script.name()),
                   tr("It needs %1, which the Device panel can grant.")
                       .arg(QString::fromStdString(permissionNames(permissions))));
    });
    connect(&phone.scheduler(), &Scheduler::started, this, [this](const Script& script) {
        model_.add(ActivityKind::Script, tr("%1 has started.").arg(script.name()), script.arguments());
    });
    connect(&phone.scheduler(), &Scheduler::ended, this, [this](const Script& script) {
        const bool hasFailed = script.process().state() == Process::State::Failed;
        model_.add(ActivityKind::Script, RunController::endingOf(script),
                   hasFailed ? QString::fromStdString(script.process().failure().message) : QString());
    });
    connect(&phone.network(), &Network::changed, this, &ActivityWatcher::onReception);
    connect(&phone.screen(), &Screen::dialogOpened, this, &ActivityWatcher::onDialog);
    connect(&phone.sound(), &SoundUnit::soundStarted, this, &ActivityWatcher::onSound);
    connect(&phone, &Phone::posted, this, &ActivityWatcher::forgetClosedDialogs);
    connect(&phone, &Phone::applied, this, &ActivityWatcher::onApplied);
    watchConnections();
}

void ActivityWatcher::watchConnections() {
    connect(&phone_.gps(), &GpsReceiver::switched, this, [this] {
        model_.add(ActivityKind::Device, phone_.gps().isOn() ? tr("GPS receiver on") : tr("GPS receiver off"));
    });
    connect(&phone_.gps(), &GpsReceiver::opened, this,
            [this] { model_.add(ActivityKind::Device, tr("Connected to the GPS receiver")); });
    connect(&phone_.internet(), &Internet::opened, this, [this](const QString& address, bool isOnHost) {
        model_.add(ActivityKind::Network, tr("Connected to %1").arg(address),
                   isOnHost ? tr("On the real network") : tr("Played by the scenario"));
    });
    connect(&phone_.internet(), &Internet::failed, this, [this](const QString& address, const QString& reason) {
        model_.add(ActivityKind::Network, tr("No connection to %1").arg(address), reason);
    });
}

void ActivityWatcher::onReception() {
    if (std::exchange(networkChanges_, phone_.network().changeCount()) == phone_.network().changeCount()) {
        return;
    }
    const Reception& now = phone_.network().reception();
    if (!now.hasCoverage) {
        model_.add(ActivityKind::Network, tr("No coverage"));
        return;
    }
    model_.add(ActivityKind::Network, tr("Cell %1").arg(now.cell.cid),
               tr("Area %1, network %2/%3 %4, signal %5")
                   .arg(QString::number(now.cell.lac), QString::number(now.cell.mcc), QString::number(now.cell.mnc),
                        now.longName, QString::number(now.signal)));
}

void ActivityWatcher::onDialog(const View& view, const std::shared_ptr<const Dialog>& dialog) {
    QStringList words{dialog->title(), dialog->text(), dialog->items().mid(0, 10).join(", ")};
    words.removeAll(QString());
    model_.add(ActivityKind::Dialog, tr("%1 shows a dialog (%2)").arg(view.name(), dialog->kindName()),
               words.join(": "));
    forgetClosedDialogs();
    openDialogs_.push_back(dialog);
}

// Those that close between two events were not closed by the user.
void ActivityWatcher::forgetClosedDialogs() {
    std::erase_if(openDialogs_, [](const auto& dialog) { return !dialog->isOpen(); });
}

void ActivityWatcher::onApplied(const Event& event) {
    if (const auto* sms = std::get_if<event::Sms>(&event);
        sms != nullptr && !phone_.network().reception().hasCoverage) {
        model_.add(ActivityKind::Message, tr("SMS from %1 waits for coverage").arg(sms->sender), sms->text);
    }
    if (const auto* battery = std::get_if<event::BatteryChange>(&event)) {
        model_.add(ActivityKind::Device, tr("Battery at %1 %").arg(battery->percent));
    }
    std::erase_if(openDialogs_, [this](const auto& dialog) {
        if (!dialog->isOpen()) {
            model_.add(ActivityKind::Dialog, dialog->isAccepted() ? tr("Dialog confirmed") : tr("Dialog cancelled"),
                       dialog->text().isEmpty() ? dialog->title() : dialog->text());
        }
        return !dialog->isOpen();
    });
}

void ActivityWatcher::onSound(const SoundStart& sound) {
    const QStringList words{tr("Beep of %1 Hz"), tr("Dial tones %1"), tr("Plays %1"), tr("Records %1")};
    const auto milliseconds = std::chrono::round<std::chrono::milliseconds>(sound.duration).count();
    model_.add(ActivityKind::Sound, words.at(static_cast<int>(sound.kind)).arg(sound.subject),
               milliseconds > 0 ? tr("%1 ms").arg(milliseconds) : QString());
}

} // namespace mshell

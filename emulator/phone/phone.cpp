#include "emulator/phone/phone.h"

#include "emulator/connections/gps_receiver.h"
#include "emulator/connections/internet.h"
#include "emulator/files/drive_eraser.h"
#include "emulator/phone/application.h"
#include "emulator/phone/phone_error.h"
#include "emulator/phone/sms_control.h"
#include "emulator/phone/time_skip.h"
#include "emulator/shell/shell.h"

namespace mshell {
namespace {

PhonePath propertiesPath() {
    return PhonePath::application().child("mShell.prp");
}

template <class... Visitors>
struct Overloaded : Visitors... {
    using Visitors::operator()...;
};
template <class... Visitors>
Overloaded(Visitors...) -> Overloaded<Visitors...>;

} // namespace

Phone::Phone(const PhoneOptions& options)
    : clock_(options.clock), screen_(Skin::load(options.model), clock_), folder_(options.folder),
      database_(folder_.isTemporary() ? QString() : QDir(options.folder).absoluteFilePath(PhoneFolder::databaseName)),
      contacts_(database_, clock_), messages_(database_), cells_(database_), drives_(folder_),
      files_(drives_, clock_, folder_.isTemporary() ? nullptr : &database_), loader_(drives_), network_(clock_, cells_),
      messaging_(clock_, network_, database_, messages_), sound_(clock_, {.cutsAtStart = !isSonyEricsson()}),
      scheduler_(*this, options.speed) {
    loader_.setTarget(options.target);
    gps_ = std::make_unique<GpsReceiver>(clock_, network_);
    internet_ = std::make_unique<Internet>(clock_, network_);
    internet_->setAllowsHost(options.allowsNetwork);
    connect(internet_.get(), &Internet::stirred, &scheduler_, &Scheduler::stir);
    application_ = std::make_unique<Application>(*this);
    timeSkip_ = std::make_unique<TimeSkip>(*this);
    messaging_.setInterceptor([this](const Message& sms) { return obeyControlSms(*this, sms.address, sms.text); });
    if (!folder_.isTemporary()) {
        // The database holds the folder's version, so it is the first thing to be checked and to be made.
        database_.check();
        showUnread();
        identity_ = Identity::load(database_);
        properties_ = loadProperties();
    }
    applyProperties();
    showReception();
    connect(&network_, &Network::changed, this, &Phone::showReception);
    connect(&messages_, &Store::changed, this, &Phone::showUnread);
    connect(&screen_, &Screen::stopRequested, this, [this](const View* view) {
        if (Script* script = scriptOf(view);
            script != nullptr && !(script->session() && script->session()->interrupt())) {
            scheduler_.stop(*script);
        }
    });
    connect(&screen_, &Screen::closeRequested, this, [this](View* view) {
        if (Script* script = scriptOf(view)) {
            scheduler_.stop(*script);
        }
        screen_.removeView(*view);
    });
}

Phone::~Phone() = default;

void Phone::setSkin(Skin skin) {
    scheduler_.stopAll();
    screen_.setSkin(std::move(skin));
    sound_.setCutsAtStart(!isSonyEricsson());
    Q_EMIT modelChanged();
}

bool Phone::setDocuments(const QString& hostFolder) {
    const bool isUsable = !hostFolder.isEmpty() && Drives::mayHoldDocuments(hostFolder);
    drives_.mountDocuments(isUsable ? hostFolder : QString());
    loader_.setDocumentsLabel(isUsable ? hostFolder : QString());
    return isUsable;
}

void Phone::listScripts() {
    screen_.setScripts(loader_.scriptNames() << Shell::scriptName.toString());
}

void Phone::setProperty(const QString& key, const QString& value) {
    // A script may have written the file since it was read.
    Properties changed = loadProperties();
    changed.set(key, value);
    setProperties(changed);
}

void Phone::setProperties(const Properties& properties) {
    files_.writeWhole(propertiesPath(), properties.toBytes());
    properties_ = properties;
    applyProperties();
}

void Phone::reloadProperties() {
    properties_ = loadProperties();
    applyProperties();
}

Properties Phone::loadProperties() {
    return Properties::load(drives_.locate(propertiesPath()).target);
}

void Phone::setClock(const event::ClockSet& setting) {
    clock_.setLocal(setting.local, setting.zone);
    Q_EMIT settingsChanged();
}

void Phone::changeIdentity(const event::IdentityChange& change) {
    const Identity changed{change.imei.value_or(identity_.imei), change.imsi.value_or(identity_.imsi),
                           change.number.value_or(identity_.number)};
    changed.save(database_);
    identity_ = changed;
    Q_EMIT settingsChanged();
}

void Phone::setBattery(int percent) {
    if (percent < 0 || percent > 100) {
        throwError(Error::ExcValueOutOfRange, tr("a battery's charge is from 0 to 100"));
    }
    PhoneStatus status = screen_.status();
    status.battery = percent;
    screen_.setStatus(status);
    Q_EMIT settingsChanged();
}

void Phone::reset() {
    application_->exit();
    timeSkip_->cancel();
    messaging_.reset();
    network_.reset();
    gps_->setOn(true);
    setBattery(PhoneStatus().battery);

    Transaction transaction(database_);
    for (const RecordId id : contacts_.ids()) {
        contacts_.remove(id);
    }
    for (const RecordId id : messages_.ids()) {
        messages_.remove(id);
    }
    for (const RecordId id : messages_.folders().ids()) {
        messages_.folders().remove(id);
    }
    cells_.clear();
    Identity().save(database_);
    transaction.commit();
    identity_ = {};
    Q_EMIT settingsChanged();
    Q_EMIT wasReset();

    eraseDrives(files_);
    application_->start();
    listScripts();
}

void Phone::applyProperties() {
    permissions_ = properties_.permissions();
    screen_.setConsoleStyle(properties_.consoleStyle());
    Q_EMIT propertiesChanged();
}

void Phone::showReception() {
    PhoneStatus status = screen_.status();
    status.signal = network_.signal();
    status.operatorName = network_.reception().hasCoverage ? network_.reception().shortName : QString();
    screen_.setStatus(status);
}

void Phone::showUnread() {
    PhoneStatus status = screen_.status();
    status.hasUnreadMessage = messages_.hasUnread(Folder::Inbox);
    screen_.setStatus(status);
}

View& Phone::frontView() {
    if (screen_.front() == nullptr) {
        throwError(Error::ErrArgument, tr("no script is on the screen"));
    }
    return *screen_.front();
}

Script* Phone::scriptOf(const View* view) const {
    for (Script* script : scheduler_.scripts()) {
        if (&script->view() == view) {
            return script;
        }
    }
    return nullptr;
}

void Phone::post(const Event& event) {
    catchUp();
    scheduler_.stir();
    Q_EMIT posted(event);
    const auto byUser = [this]() -> View& {
        screen_.resetIdleTime();
        return frontView();
    };
    std::visit(Overloaded{
                   [&](const InputEvent& input) { screen_.handle(input); },
                   [&](const event::Sms& sms) { messaging_.apply(sms); },
                   [&](const event::ConsoleLine& line) { byUser().console().enterLine(line.text); },
                   [&](const event::DialogAnswer& given) { byUser().answerDialog(given.answer); },
                   [&](const event::DialogCancel& /*cancel*/) { byUser().cancelDialog(); },
                   [&](const event::MenuChoice& choice) { byUser().chooseMenuItem(choice.item); },
                   [&](const event::Reboot& /*reboot*/) { application_->reboot(); },
                   [&](const event::LowMemory& /*shortage*/) { application_->yieldMemory(); },
                   [&](const event::ClockSet& setting) { setClock(setting); },
                   [&](const event::ClockSkip& skip) { timeSkip_->add(skip.milliseconds); },
                   [&](const event::PermissionsChange& change) { setProperty("perms", QString::number(change.bits)); },
                   [&](const event::IdentityChange& change) { changeIdentity(change); },
                   [&](const event::GpsSwitch& gpsSwitch) { gps_->setOn(gpsSwitch.isOn); },
                   [&](const event::BatteryChange& change) { setBattery(change.percent); },
                   [&](const event::Reset& /*reset*/) { reset(); },
                   [&](const auto& ofNetwork) { network_.apply(ofNetwork); },
               },
               event);
    for (Script* script : scheduler_.scripts()) {
        if (script->view().takeInterruption() && script->wait() && script->wait()->isInterruptible) {
            script->interrupt(ScriptError(Error::ExcInterrupted, "a command of the menu was chosen"));
        }
    }
    Q_EMIT applied(event);
}

void Phone::catchUp() {
    gps_->catchUp();
    network_.catchUp();
    internet_->catchUp();
    sound_.update();
    application_->catchUp();
}

std::optional<Uptime> Phone::nextDeadline() const {
    return earlier(earlier(network_.nextDeadline(), gps_->nextDeadline()),
                   earlier(sound_.nextDeadline(), application_->nextDeadline()));
}

} // namespace mshell

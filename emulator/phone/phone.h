#pragma once

#include "emulator/files/file_system.h"
#include "emulator/formats/transfer.h"
#include "emulator/phone/identity.h"
#include "emulator/phone/messaging.h"
#include "emulator/phone/properties.h"
#include "emulator/phone/scheduler.h"
#include "emulator/phone/script_loader.h"
#include "emulator/screen/screen.h"
#include "emulator/sound/sound_unit.h"
#include "emulator/store/contact_store.h"

namespace mshell {

class Application;
class GpsReceiver;
class Internet;
class TimeSkip;

struct PhoneOptions {
    /// Where the phone is kept. With none it is new, and thrown away afterwards.
    QString folder;
    /// A built-in skin's name, or a skin's folder.
    QString model = "s60v3";
    Speed speed = Speed::Full;
    Clock::Kind clock = Clock::Kind::Real;
    /// Whether scripts may reach the host's network.
    bool allowsNetwork = false;
    m::Target target;
};

/// The emulated phone: it owns the parts and connects them. Views only show it, and all that comes from outside enters
/// through `post`.
class Phone : public QObject {
    Q_OBJECT

public:
    /// Throws UserError, SkinError or ScriptError, and then has changed nothing in the folder.
    explicit Phone(const PhoneOptions& options = {});
    ~Phone() override;

    Clock& clock() { return clock_; }
    Screen& screen() { return screen_; }
    PhoneStores stores() { return {database_, contacts_, messages_, cells_}; }
    Drives& drives() { return drives_; }
    FileSystem& files() { return files_; }
    ScriptLoader& loader() { return loader_; }
    const Network& network() const { return network_; }
    const Identity& identity() const { return identity_; }
    Messaging& messaging() { return messaging_; }
    GpsReceiver& gps() { return *gps_; }
    Internet& internet() { return *internet_; }
    /// The charge in percent.
    int battery() const { return screen_.status().battery; }
    SoundUnit& sound() { return sound_; }
    Scheduler& scheduler() { return scheduler_; }
    TimeSkip& timeSkip() { return *timeSkip_; }
    Application& application() { return *application_; }
    /// Whether it will be thrown away.
    bool isTemporary() const { return folder_.isTemporary(); }
    bool isSonyEricsson() const { return screen_.skin().family == Family::Uiq; }
    /// Stops all scripts, and makes this another model with the same data.
    void setSkin(Skin skin);

    /// Makes a host folder `system.docdir`. With none, or one that may not be that, the phone's own is, and the result
    /// is false.
    bool setDocuments(const QString& hostFolder);
    /// Reads the document folder again, for the list that shows when no script does.
    void listScripts();

    /// Those that are in effect.
    const Properties& properties() const { return properties_; }
    /// As the file has them now, which take effect at the next start. Throws ScriptError.
    Properties loadProperties();
    /// Puts those into effect. Throws ScriptError.
    void reloadProperties();
    /// Saves them too. Throws ScriptError.
    void setProperties(const Properties& properties);
    /// Saves it too. Throws ScriptError.
    void setProperty(const QString& key, const QString& value);
    unsigned permissions() const { return permissions_; }

    /// It happens now, and scripts see it at their next turn. Throws ScriptError for what a person could not do.
    void post(const Event& event);

    /// Lets the parts that change with time catch up with the clock.
    void catchUp();
    /// When they next need that.
    std::optional<Uptime> nextDeadline() const;

Q_SIGNALS:
    /// Console output of any script, with LF line ends.
    void printed(QStringView text);
    /// Something is about to happen from outside.
    void posted(const mshell::Event& event);
    /// It has happened, and no script has seen it yet.
    void applied(const mshell::Event& event);
    /// A script has tried something that needs these permissions, which it lacks.
    void refused(const mshell::Script& script, unsigned permissions);
    void modelChanged();
    void propertiesChanged();
    /// The identity, the battery's charge or the clock's setting may have changed.
    void settingsChanged();
    /// It is a new phone now, so nothing that was done before can be undone.
    void wasReset();
    /// A script has called `files.edit`. The cursor counts characters.
    void editRequested(const QString& hostPath, qint64 cursor);

private:
    void setClock(const event::ClockSet& setting);
    void changeIdentity(const event::IdentityChange& change);
    void setBattery(int percent);
    void reset();
    void applyProperties();
    void showReception();
    void showUnread();
    View& frontView();
    Script* scriptOf(const View* view) const;

    Clock clock_;
    Screen screen_;
    PhoneFolder folder_;
    Database database_;
    ContactStore contacts_;
    MessageStore messages_;
    CellStore cells_;
    Drives drives_;
    FileSystem files_;
    ScriptLoader loader_;
    Network network_;
    Messaging messaging_;
    SoundUnit sound_;
    Identity identity_;
    Properties properties_;
    unsigned permissions_ = 0;
    std::unique_ptr<GpsReceiver> gps_;
    std::unique_ptr<Internet> internet_;
    std::unique_ptr<Application> application_;
    std::unique_ptr<TimeSkip> timeSkip_;
    /// Last, since its scripts use all the rest until they are gone.
    Scheduler scheduler_;
};

} // namespace mshell

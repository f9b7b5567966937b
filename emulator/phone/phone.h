#pragma once

#include "emulator/phone/properties.h"
#include "emulator/phone/scheduler.h"
#include "emulator/phone/script_loader.h"
#include "emulator/screen/screen.h"

namespace mshell {

struct PhoneOptions {
    /// Where the phone is kept. With none it is new, and thrown away afterwards.
    QString folder;
    /// A built-in skin's name, or a skin's folder.
    QString model = "s60v3";
    Clock::Kind clock = Clock::Kind::Real;
};

/// The emulated phone: it owns the parts and connects them. Views only show it, and all that comes from outside enters
/// through `post`.
class Phone : public QObject {
    Q_OBJECT

public:
    /// Throws UserError or SkinError.
    explicit Phone(const PhoneOptions& options = {});
    ~Phone() override;

    Clock& clock() { return clock_; }
    Drives& drives() { return drives_; }
    ScriptLoader& loader() { return loader_; }
    Screen& screen() { return screen_; }
    Scheduler& scheduler() { return scheduler_; }

    /// Makes a host folder `system.docdir`. With none, or one that may not be that, the phone's own is, and the result
    /// is false.
    bool setDocuments(const QString& hostFolder);

    const Properties& properties() const { return properties_; }
    /// Saves it too. Throws ScriptError.
    void setProperty(const QString& key, const QString& value);
    unsigned permissions() const { return permissions_; }

    void post(const InputEvent& event);

    /// Lets the parts that change with time catch up with the clock.
    void catchUp();
    /// When they next need that.
    std::optional<Uptime> nextDeadline() const;

Q_SIGNALS:
    /// Console output of any script, with LF line ends.
    void printed(QStringView text);

private:
    void applyProperties();

    Clock clock_;
    Screen screen_;
    PhoneFolder folder_;
    Drives drives_;
    ScriptLoader loader_;
    Properties properties_;
    unsigned permissions_ = 0;
    /// Last, since its scripts use all the rest until they are gone.
    Scheduler scheduler_;
};

} // namespace mshell

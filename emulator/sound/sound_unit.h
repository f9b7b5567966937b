#pragma once

#include "emulator/phone/clock.h"
#include "interpreter/runtime/script_error.h"

#include <QObject>
#include <QString>

#include <deque>
#include <functional>
#include <memory>
#include <optional>

namespace mshell {

class Recording;
class SoundDevice;
class SoundOutput;
class SoundSource;

/// Describes a sound that has just begun.
struct SoundStart {
    enum class Kind { Beep, Dtmf, Playback, Recording };

    Kind kind = Kind::Beep;
    /// The frequency in hertz, the digits, or the file's name without its directory.
    QString subject;
    /// Zero for a recording.
    Uptime duration{};
};

/// The phone's one sound unit, which plays or records for one SoundSession at a time and must outlive them all.
/// The clock alone decides when a sound ends and how long a recording is. The host's device follows along, and only on
/// the real clock.
class SoundUnit : public QObject {
    Q_OBJECT

public:
    struct Options {
        /// False on Sony Ericsson phones.
        bool cutsAtStart = true;
        /// Called once, at the first sound on the real clock. Null means silence. The device must outlive the unit.
        std::function<SoundDevice*()> findDevice = hostDevice;
    };

    /// Loads the plugin that speaks to the host's hardware. Null if it is missing.
    static SoundDevice* hostDevice();

    explicit SoundUnit(const Clock& clock);
    SoundUnit(const Clock& clock, Options options);
    ~SoundUnit() override;

    void setCutsAtStart(bool cuts) { options_.cutsAtStart = cuts; }
    /// Allowing takes effect with the next recording, forbidding at once.
    void setMicrophoneAllowed(bool allowed);

    /// Catches up with the clock. A failure is kept for the session that it concerns.
    void update() noexcept {
        if (due_ != never && clock_.now() >= due_) {
            catchUp();
        }
    }

    /// When `update` is next needed, even if nothing else moves the clock.
    std::optional<Uptime> nextDeadline() const;

Q_SIGNALS:
    void soundStarted(const mshell::SoundStart& sound);

private:
    friend class SoundSession;

    static constexpr Uptime never = Uptime::max();

    /// What the unit shares with a session.
    struct Client {
        double volume = 50;
        /// What went wrong while the script was doing something else.
        std::optional<ScriptError> failure;
    };

    /// The stream of a sound that has ended, kept until the device has played all that it was given.
    struct FadingOutput {
        std::unique_ptr<SoundOutput> output;
        Uptime until;
    };

    bool serves(const Client& client) const { return client_ == &client; }
    void requireFree() const;
    void play(Client& client, std::unique_ptr<SoundSource> source, SoundStart::Kind kind, const QString& subject);
    void record(Client& client, std::unique_ptr<Recording> recording, const QString& subject);
    void stop() noexcept;
    Uptime elapsed() const;

    SoundDevice* device();
    void occupy(Client& client, Uptime duration);
    void catchUp() noexcept;
    void advance();
    void feedOutput();
    void release();
    void schedule();

    const Clock& clock_;
    Options options_;
    std::optional<SoundDevice*> device_;
    bool microphoneAllowed_ = false;
    Uptime due_ = never;

    // With a client there is either a source or a recording, and without one neither.
    Client* client_ = nullptr;
    Uptime start_{};
    Uptime end_{};
    std::unique_ptr<SoundSource> source_;
    std::unique_ptr<Recording> recording_;

    std::unique_ptr<SoundOutput> output_;
    qint64 framesFed_ = 0;
    std::deque<FadingOutput> fading_;
};

} // namespace mshell

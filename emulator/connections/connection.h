#pragma once

#include "emulator/files/byte_queue.h"
#include "emulator/phone/clock.h"

#include <QString>

namespace mshell {

/// One end of a link that carries bytes both ways, and closes when it is destroyed. No call waits: its state changes
/// between the scripts' turns, and a script that needs more holds it in a `Wait` while it is `setAwaited`.
class Connection {
public:
    /// After `Ended`, what the other side sent can still be read. `Refused` was never open.
    enum class State { Connecting, Open, Ended, Refused, Broken };

    /// What may lie unread before the sender has to wait.
    static constexpr std::size_t capacity = 16 << 20;

    virtual ~Connection() = default;
    Q_DISABLE_COPY_MOVE(Connection)

    /// What the user calls the other side.
    const QString& peer() const { return peer_; }
    State state() const { return state_; }
    /// Whether more may come.
    bool isLive() const { return state_ == State::Connecting || state_ == State::Open; }
    bool hasFailed() const { return state_ == State::Refused || state_ == State::Broken; }
    /// Why it has failed, in words for the user.
    const QString& failure() const { return failure_; }
    /// Throws ErrCouldNotConnect or ErrDisconnected if it has failed.
    void requireSound() const;

    std::string_view unread() const { return received_.bytes(); }
    void skip(std::size_t count) { received_.skip(count); }
    /// Whether reading must come before any more can arrive.
    virtual bool isFull() const { return unread().size() >= capacity; }

    /// Throws as `requireSound` does, and ErrOverflow for a writer that goes on far beyond `isCongested`. As with TCP,
    /// what is written just after the other side has closed is lost, and later writes throw ErrDisconnected.
    void write(std::string_view bytes);
    /// Whether a writer should wait for the other side to take what it has written.
    bool isCongested() const { return isLive() && backlog() > 0; }

    /// While a script waits for a connection, the run counts on what the other side may yet do.
    void setAwaited(bool isAwaited) { isAwaited_ = isAwaited; }
    bool isAwaited() const { return isAwaited_ && isLive(); }

    /// Ends it by force, unless it is over.
    void breakOff(const QString& reason);

protected:
    Connection(const Clock& clock, QString peer, State state) : clock_(clock), peer_(std::move(peer)), state_(state) {}

    virtual void send(std::string_view bytes) = 0;
    /// The bytes that have been written, and for which the other side has no room yet.
    virtual std::size_t backlog() const { return 0; }
    /// It has been broken off, and the other side should learn that.
    virtual void release() {}

    void receive(std::string_view bytes) { received_.append(bytes); }
    /// Unless it is over.
    void advanceTo(State state) { state_ = isLive() ? state : state_; }

private:
    const Clock& clock_;
    QString peer_;
    State state_;
    QString failure_;
    ByteQueue received_;
    /// When the other side's answer to the first write that came too late arrives.
    std::optional<Uptime> rejectedFrom_;
    bool isAwaited_ = false;
};

} // namespace mshell

#pragma once

#include "emulator/connections/connection_list.h"

#include <QObject>

#include <deque>
#include <map>

namespace mshell {

class Network;

/// The phone's way to servers, for as long as it has coverage. A scenario may play a server. All other addresses are
/// out of reach until the user allows the host's network.
class Internet : public QObject {
    Q_OBJECT

public:
    enum class Security { None, Tls };

    Internet(const Clock& clock, const Network& network);

    bool allowsHost() const { return allowsHost_; }
    /// Taking it back breaks the connections that use it.
    void setAllowsHost(bool isAllowed);

    /// A connection that is `Open`, or that is `Connecting` and may yet be `Refused`. Throws ErrCouldNotConnect if
    /// that is plain at once, and ErrInUse.
    std::shared_ptr<Connection> open(const QString& host, quint16 port, Security security);

    /// The server's end of the next connection to that address. It can be written and closed before that is made.
    /// From now on the address is never looked for on the host's network.
    std::shared_ptr<Connection> serve(const QString& host, quint16 port);
    void forgetServers() { servers_.clear(); }

    /// Takes in what the host's network has brought.
    void catchUp();
    /// Whether a connection on the host's network is live, so that time must pass no faster than it does there.
    bool usesHost() const;
    /// Whether a script waits for one.
    bool awaitsHost() const;

Q_SIGNALS:
    /// A script may be able to go on.
    void stirred();
    void opened(const QString& address, bool isOnHost);
    /// A connection could not be made, or one on the host's network has broken.
    void failed(const QString& address, const QString& reason);

private:
    class ServedEnd;
    class HostEnd;

    [[noreturn]] void refuse(const QString& address, const QString& reason);
    std::shared_ptr<Connection> openServed(const QString& address);
    std::shared_ptr<Connection> openOnHost(const QString& host, quint16 port, Security security);

    const Clock& clock_;
    const Network& network_;
    /// For each address, the phone's ends of the connections that are yet to be made.
    std::map<QString, std::deque<std::shared_ptr<ServedEnd>>> servers_;
    ConnectionList<Connection> served_;
    ConnectionList<HostEnd> onHost_;
    bool allowsHost_ = false;
};

} // namespace mshell

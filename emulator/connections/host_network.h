#pragma once

#include <QtPlugin>

#include <functional>
#include <memory>
#include <string_view>

namespace mshell {

/// A TCP connection of the host. No call waits. When it is destroyed, what was written still goes out.
class HostSocket {
public:
    enum class State { Connecting, Open, Ended, Failed };

    virtual ~HostSocket() = default;
    /// It is `Ended` only when all has been read.
    virtual State state() const = 0;
    virtual QString failure() const = 0;
    /// What has arrived since the last call. The sender is held up while nobody calls this.
    virtual QByteArray read() = 0;
    virtual void write(std::string_view bytes) = 0;
    /// The bytes that the host's system has not taken yet.
    virtual qint64 backlog() const = 0;
};

/// The host's network.
class HostNetwork {
public:
    virtual ~HostNetwork() = default;
    /// A secure connection uses TLS, and opens only if the host trusts the server's certificate. `onChange` is called
    /// whenever the socket may have news.
    virtual std::unique_ptr<HostSocket> open(const QString& host, quint16 port, bool isSecure,
                                             std::function<void()> onChange) = 0;
};

} // namespace mshell

#define MSHELL_HOST_NETWORK_IID "mshell.HostNetwork/1"
Q_DECLARE_INTERFACE(mshell::HostNetwork, MSHELL_HOST_NETWORK_IID)

#include "emulator/connections/internet.h"

#include "emulator/connections/host_network.h"
#include "emulator/phone/network.h"

#include <QCoreApplication>
#include <QPluginLoader>

namespace mshell {
namespace {

QString addressOf(const QString& host, quint16 port) {
    return host.toLower() + u':' + QString::number(port);
}

} // namespace

/// Either end of a connection between a script and a scenario.
class Internet::ServedEnd : public Connection {
public:
    ServedEnd(const Clock& clock, const QString& peer) : Connection(clock, peer, State::Open) {}
    ~ServedEnd() override { ServedEnd::release(); }
    Q_DISABLE_COPY_MOVE(ServedEnd)

    void join(ServedEnd& other) {
        other_ = &other;
        other.other_ = this;
    }

private:
    void send(std::string_view bytes) override { other_->receive(bytes); }
    std::size_t backlog() const override { return std::max(other_->unread().size(), capacity) - capacity; }

    void release() override {
        if (ServedEnd* other = std::exchange(other_, nullptr)) {
            other->other_ = nullptr;
            other->advanceTo(State::Ended);
        }
    }

    /// Null once it is no longer live.
    ServedEnd* other_ = nullptr;
};

class Internet::HostEnd : public Connection {
public:
    HostEnd(const Clock& clock, const QString& peer, std::unique_ptr<HostSocket> socket)
        : Connection(clock, peer, State::Connecting), socket_(std::move(socket)) {}

    void catchUp() {
        if (!isFull()) {
            const QByteArray bytes = socket_->read();
            receive({bytes.constData(), static_cast<std::size_t>(bytes.size())});
        }
        if (const HostSocket::State now = socket_->state(); now == HostSocket::State::Failed) {
            breakOff(socket_->failure());
        } else if (now != HostSocket::State::Connecting) {
            advanceTo(now == HostSocket::State::Open ? State::Open : State::Ended);
        }
    }

private:
    void send(std::string_view bytes) override { socket_->write(bytes); }
    std::size_t backlog() const override { return socket_->backlog(); }
    void release() override { socket_.reset(); }

    std::unique_ptr<HostSocket> socket_;
};

Internet::Internet(const Clock& clock, const Network& network) : clock_(clock), network_(network) {
    connect(&network, &Network::changed, this, [this] {
        if (!network_.reception().hasCoverage) {
            served_.breakOff(tr("the phone has lost coverage"));
            onHost_.breakOff(tr("the phone has lost coverage"));
        }
    });
}

void Internet::setAllowsHost(bool isAllowed) {
    allowsHost_ = isAllowed;
    if (!isAllowed && usesHost()) {
        onHost_.breakOff(tr("the real network is no longer allowed"));
        Q_EMIT stirred();
    }
}

void Internet::refuse(const QString& address, const QString& reason) {
    Q_EMIT failed(address, reason);
    throwError(Error::ErrCouldNotConnect, address + ": " + reason);
}

std::shared_ptr<Connection> Internet::open(const QString& host, quint16 port, Security security) {
    const QString address = addressOf(host, port);
    if (!network_.reception().hasCoverage) {
        refuse(address, tr("the phone has no coverage"));
    }
    if (servers_.contains(address)) {
        return openServed(address);
    }
    if (!allowsHost_) {
        refuse(address, tr("no scenario serves it, and the real network needs --allow-network, or Allow the Network in "
                           "the IDE's Phone menu"));
    }
    return openOnHost(host, port, security);
}

std::shared_ptr<Connection> Internet::openServed(const QString& address) {
    auto& waiting = servers_.at(address);
    if (waiting.empty()) {
        refuse(address, tr("each `sim.serve` takes one connection, and none is left"));
    }
    served_.requireRoom();
    std::shared_ptr<Connection> end = std::move(waiting.front());
    waiting.pop_front();
    served_.add(end);
    Q_EMIT opened(address, false);
    return end;
}

std::shared_ptr<Connection> Internet::openOnHost(const QString& host, quint16 port, Security security) {
    const QString address = addressOf(host, port);
    onHost_.requireRoom();
    QPluginLoader plugin(QCoreApplication::applicationDirPath() + "/../lib/mshell/network");
    auto* hostNetwork = qobject_cast<HostNetwork*>(plugin.instance());
    if (hostNetwork == nullptr) {
        refuse(address, tr("the plugin lib/mshell/network cannot be loaded: %1").arg(plugin.errorString()));
    }
    auto end = std::make_shared<HostEnd>(
        clock_, address, hostNetwork->open(host, port, security == Security::Tls, [this] { Q_EMIT stirred(); }));
    onHost_.add(end);
    return end;
}

std::shared_ptr<Connection> Internet::serve(const QString& host, quint16 port) {
    const QString address = addressOf(host, port);
    auto server = std::make_shared<ServedEnd>(clock_, tr("the phone"));
    servers_[address].emplace_back(std::make_shared<ServedEnd>(clock_, address))->join(*server);
    return server;
}

void Internet::catchUp() {
    onHost_.forEach([this](HostEnd& end) {
        const bool wasConnecting = end.state() == Connection::State::Connecting;
        end.catchUp();
        if (end.hasFailed()) {
            Q_EMIT failed(end.peer(), end.failure());
        } else if (wasConnecting && end.state() != Connection::State::Connecting) {
            Q_EMIT opened(end.peer(), true);
        }
    });
}

bool Internet::usesHost() const {
    bool isUsed = false;
    onHost_.forEach([&](const HostEnd& /*end*/) { isUsed = true; });
    return isUsed;
}

bool Internet::awaitsHost() const {
    bool isAwaited = false;
    onHost_.forEach([&](const HostEnd& end) { isAwaited = isAwaited || end.isAwaited(); });
    return isAwaited;
}

} // namespace mshell

#include "emulator/connections/host_network.h"

#include <QNetworkProxy>
#include <QSslSocket>
#include <QTimer>

namespace mshell {
namespace {

class QtHostSocket : public HostSocket {
public:
    QtHostSocket(const QString& host, quint16 port, bool isSecure, const std::function<void()>& onChange)
        : socket_(isSecure ? new QSslSocket : new QTcpSocket), secure_(qobject_cast<QSslSocket*>(socket_)) {
        constexpr qint64 readBufferBytes = 256 << 10;
        socket_->setReadBufferSize(readBufferBytes);
        // A proxy that is set for the web would not carry other protocols.
        socket_->setProxy(QNetworkProxy::NoProxy);
        const auto noteOpen = [this, onChange] {
            hasOpened_ = true;
            onChange();
        };
        QObject::connect(socket_, &QTcpSocket::readyRead, &context_, onChange);
        QObject::connect(socket_, &QTcpSocket::bytesWritten, &context_, onChange);
        QObject::connect(socket_, &QTcpSocket::stateChanged, &context_, onChange);
        QObject::connect(socket_, &QTcpSocket::errorOccurred, &context_, [this, onChange](auto error) {
            if (failure_.isEmpty() && (!hasOpened_ || error != QAbstractSocket::RemoteHostClosedError)) {
                failure_ = socket_->errorString();
            }
            onChange();
        });
        if (secure_ != nullptr) {
            QObject::connect(secure_, &QSslSocket::encrypted, &context_, noteOpen);
            QObject::connect(secure_, &QSslSocket::encryptedBytesWritten, &context_, onChange);
            secure_->connectToHostEncrypted(host, port);
        } else {
            QObject::connect(socket_, &QTcpSocket::connected, &context_, noteOpen);
            socket_->connectToHost(host, port);
        }
    }

    ~QtHostSocket() override {
        socket_->disconnect(&context_);
        if (hasOpened_ && QtHostSocket::backlog() > 0) {
            constexpr std::chrono::seconds lingering(30);
            QObject::connect(socket_, &QTcpSocket::disconnected, socket_, &QObject::deleteLater);
            QTimer::singleShot(lingering, socket_, &QObject::deleteLater);
            socket_->disconnectFromHost();
            return;
        }
        if (hasOpened_) {
            // TLS has a last word, which tells the server that nothing was cut off.
            socket_->disconnectFromHost();
            socket_->flush();
        }
        delete socket_;
    }
    Q_DISABLE_COPY_MOVE(QtHostSocket)

    State state() const override {
        if (!failure_.isEmpty()) {
            return State::Failed;
        }
        if (!hasOpened_) {
            return State::Connecting;
        }
        const bool isOver = socket_->state() == QAbstractSocket::UnconnectedState && socket_->bytesAvailable() == 0;
        return isOver ? State::Ended : State::Open;
    }

    QString failure() const override { return failure_; }
    QByteArray read() override { return socket_->bytesAvailable() > 0 ? socket_->readAll() : QByteArray(); }

    void write(std::string_view bytes) override {
        if (socket_->state() != QAbstractSocket::UnconnectedState) {
            socket_->write(bytes.data(), std::ssize(bytes));
            // The program may end before control is back in the event loop.
            socket_->flush();
        }
    }

    qint64 backlog() const override {
        return socket_->bytesToWrite() + (secure_ != nullptr ? secure_->encryptedBytesToWrite() : 0);
    }

private:
    /// Owned, but it may outlive this to finish writing.
    QTcpSocket* socket_;
    /// The same socket if it uses TLS, otherwise null.
    QSslSocket* secure_;
    QObject context_;
    QString failure_;
    bool hasOpened_ = false;
};

} // namespace

class QtHostNetwork : public QObject, public HostNetwork {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MSHELL_HOST_NETWORK_IID)
    Q_INTERFACES(mshell::HostNetwork)

public:
    std::unique_ptr<HostSocket> open(const QString& host, quint16 port, bool isSecure,
                                     std::function<void()> onChange) override {
        return std::make_unique<QtHostSocket>(host, port, isSecure, onChange);
    }
};

} // namespace mshell

#include "qt_host_network.moc"

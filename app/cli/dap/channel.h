#pragma once

#include <QJsonObject>
#include <QSocketNotifier>

namespace mshell::dap {

/// The protocol's messages on standard input and output: JSON objects, each behind a `Content-Length` header.
class Channel : public QObject {
    Q_OBJECT

public:
    static constexpr qsizetype longestMessage = 16 << 20;

    Channel();

    /// Numbers it and writes it.
    void send(QJsonObject message);
    /// Reads no more.
    void close();

Q_SIGNALS:
    void received(const QJsonObject& message);
    /// Something came that is no message. The next one is read as usual.
    void garbled(const QString& reason);
    /// By `close`, or by the other side.
    void closed();

private:
    void readMore();
    /// Each returns false if it needs more bytes.
    bool takeHeader();
    bool takeBody();

    QSocketNotifier notifier_;
    QByteArray unread_;
    /// Of the body that comes next.
    std::optional<qint64> length_;
    bool isSkipping_ = false;
    int lastSeq_ = 0;
};

} // namespace mshell::dap

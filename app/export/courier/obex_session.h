#pragma once

#include "app/export/destination.h"

#include <obexftp/client.h>

#include <functional>
#include <memory>

namespace mshell {

struct ObexEntry {
    QString name;
    bool isFolder = false;
    /// 0 if it is not listed.
    qint64 size = 0;
};

/// One connection to a handset's OBEX file transfer service, with its current folder. Its functions block, and throw
/// UserError.
class ObexSession {
    Q_DECLARE_TR_FUNCTIONS(ObexSession)

public:
    /// Called for each packet, with the bytes that the `put` at hand has sent. False breaks the request off.
    using Pulse = std::function<bool(qint64 sent)>;

    ObexSession(const Destination& destination, Pulse pulse);
    ~ObexSession();
    Q_DISABLE_COPY_MOVE(ObexSession)

    /// False once a request has gone unanswered or was broken off. Nothing more can be asked then.
    bool isIntact() const { return isIntact_; }

    void goToRoot();
    void enter(const QString& folder, bool creates);
    QList<ObexEntry> list();
    QByteArray get(const QString& name);
    void put(const QString& name, const QByteArray& bytes);
    void remove(const QString& name);

private:
    static void onEvent(int event, const char* text, int length, void* self);
    /// If it fails, the message is `failure` and the cause.
    void request(const QString& failure, const std::function<int()>& send);
    QByteArray takeBody();

    QString handset_;
    Pulse pulse_;
    std::unique_ptr<obexftp_client_t, decltype(&obexftp_close)> client_{nullptr, obexftp_close};
    bool isIntact_ = true;
    bool isBrokenOff_ = false;
};

} // namespace mshell

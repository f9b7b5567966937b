#include "app/export/courier/obex_session.h"

#include "emulator/phone/phone_error.h"

#include <QXmlStreamReader>

#include <arpa/inet.h>
#include <netdb.h>

namespace mshell {
namespace {

int transportOf(Destination::Kind kind) {
    if (kind == Destination::Kind::Tcp) {
        return OBEX_TRANS_INET;
    }
    return kind == Destination::Kind::Usb ? OBEX_TRANS_USB : OBEX_TRANS_BLUETOOTH;
}

/// libobexftp takes a host only as an IPv4 address.
QByteArray addressOfHost(const QString& host) {
    const addrinfo wanted{.ai_family = AF_INET, .ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    if (const int code = ::getaddrinfo(host.toUtf8().constData(), nullptr, &wanted, &found); code != 0) {
        throw UserError(ObexSession::tr("cannot find the host %1: %2").arg(host, ::gai_strerror(code)));
    }
    QByteArray address = ::inet_ntoa(reinterpret_cast<const sockaddr_in*>(found->ai_addr)->sin_addr);
    ::freeaddrinfo(found);
    return address;
}

QString refusalText(int response) {
    switch (response) {
    case OBEX_RSP_UNAUTHORIZED:
    case OBEX_RSP_FORBIDDEN:
        return ObexSession::tr("the handset does not allow it");
    case OBEX_RSP_NOT_FOUND:
        return ObexSession::tr("the handset does not have it");
    case OBEX_RSP_REQ_ENTITY_TOO_LARGE:
    case OBEX_RSP_DATABASE_FULL:
        return ObexSession::tr("the handset has no room for it");
    default:
        return ObexSession::tr("the handset answers `%1`").arg(OBEX_ResponseToString(response));
    }
}

} // namespace

ObexSession::ObexSession(const Destination& destination, Pulse pulse)
    : handset_(destination.text()), pulse_(std::move(pulse)) {
    const QByteArray device =
        destination.kind == Destination::Kind::Tcp ? addressOfHost(destination.place) : destination.place.toLatin1();
    client_.reset(obexftp_open(transportOf(destination.kind), nullptr, onEvent, this));
    if (!client_) {
        throw UserError(tr("cannot connect to %1: this computer does not support that kind of link").arg(handset_));
    }
    int number = destination.number;
    if (destination.kind == Destination::Kind::Bluetooth && number == 0) {
        number = obexftp_browse_bt_ftp(device.constData());
        if (number < 1) {
            throw UserError(tr("cannot connect to %1: it is out of reach, or offers no file transfer").arg(handset_));
        }
    }
    if (destination.kind == Destination::Kind::Usb && number >= OBEX_EnumerateInterfaces(client_->obexhandle)) {
        throw UserError(tr("cannot connect to %1: there is no such OBEX interface").arg(handset_));
    }
    static constexpr std::array<std::uint8_t, 16> folderBrowsing __UUID_FBS_bytes;
    request(tr("cannot connect to %1").arg(handset_), [&] {
        return obexftp_connect_uuid(client_.get(), device.constData(), number, folderBrowsing.data(),
                                    folderBrowsing.size());
    });
}

ObexSession::~ObexSession() {
    if (isIntact_) {
        pulse_ = [](qint64 /*sent*/) { return true; };
        obexftp_disconnect(client_.get());
    }
}

void ObexSession::onEvent(int event, const char* /*text*/, int /*length*/, void* self) {
    auto& session = *static_cast<ObexSession*>(self);
    if (event == OBEXFTP_EV_PROGRESS && !session.pulse_(session.client_->out_pos)) {
        // The library has no way to cancel, but it waits only as long as this flag is clear.
        session.isBrokenOff_ = true;
        session.client_->finished = 1;
    }
}

void ObexSession::request(const QString& failure, const std::function<int()>& send) {
    // After a lost link the library returns what the handset last answered, even to an earlier request.
    client_->obex_rsp = 0;
    client_->success = 0;
    client_->out_pos = 0;
    errno = 0;
    if (!pulse_(0)) {
        throw UserError({});
    }
    const int result = send();
    const int code = errno;
    isIntact_ = client_->obex_rsp != 0;
    if (result > 0 && isIntact_) {
        return;
    }
    if (isBrokenOff_) {
        throw UserError({});
    }
    const bool hasCause = code != 0 && code != EAGAIN && code != EINPROGRESS;
    const QString cause = isIntact_  ? refusalText(client_->obex_rsp)
                          : hasCause ? qt_error_string(code)
                                     : tr("the handset has stopped answering");
    throw UserError(failure + ": " + cause);
}

QByteArray ObexSession::takeBody() {
    QByteArray body(client_->buf_data, client_->buf_data != nullptr ? client_->buf_size : 0);
    // The library would hand it out again for an answer that has none.
    std::free(std::exchange(client_->buf_data, nullptr));
    return body;
}

void ObexSession::goToRoot() {
    request(tr("cannot open the top folder of %1").arg(handset_), [this] { return obexftp_cdtop(client_.get()); });
}

void ObexSession::enter(const QString& folder, bool creates) {
    request(
        (creates ? tr("cannot make the folder %1 on %2") : tr("cannot open the folder %1 on %2")).arg(folder, handset_),
        [&] { return obexftp_setpath(client_.get(), folder.toUtf8().constData(), creates ? 1 : 0); });
}

QList<ObexEntry> ObexSession::list() {
    request(tr("cannot list a folder of %1").arg(handset_),
            [this] { return obexftp_list(client_.get(), nullptr, nullptr); });
    // The library's own reader of listings knows no character references, and cuts names short.
    QXmlStreamReader listing(takeBody());
    QList<ObexEntry> entries;
    if (listing.readNextStartElement() && listing.name() == u"folder-listing") {
        for (; listing.readNextStartElement(); listing.skipCurrentElement()) {
            if (listing.name() == u"file" || listing.name() == u"folder") {
                const QXmlStreamAttributes facts = listing.attributes();
                entries.push_back(
                    {facts.value("name").toString(), listing.name() == u"folder", facts.value("size").toLongLong()});
            }
        }
    } else if (!listing.hasError()) {
        listing.raiseError(tr("it is no folder listing"));
    }
    if (listing.hasError()) {
        throw UserError(tr("cannot read what %1 lists: %2").arg(handset_, listing.errorString()));
    }
    return entries;
}

QByteArray ObexSession::get(const QString& name) {
    request(tr("cannot read %1 on %2").arg(name, handset_),
            [&] { return obexftp_get(client_.get(), nullptr, name.toUtf8().constData()); });
    return takeBody();
}

void ObexSession::put(const QString& name, const QByteArray& bytes) {
    request(tr("cannot write %1 on %2").arg(name, handset_), [&] {
        return obexftp_put_data(client_.get(), reinterpret_cast<const std::uint8_t*>(bytes.constData()),
                                static_cast<int>(bytes.size()), name.toUtf8().constData());
    });
}

void ObexSession::remove(const QString& name) {
    request(tr("cannot delete %1 on %2").arg(name, handset_),
            [&] { return obexftp_del(client_.get(), name.toUtf8().constData()); });
}

} // namespace mshell

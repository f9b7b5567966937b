#include "tests/app/export/obex_receiver.h"

#include <QStringDecoder>

#include <netinet/in.h>
#include <unistd.h>

#include <csignal>

namespace mshell::testing {
namespace {

// OpenOBEX's own macros for these mix two enumerations, which C++20 deprecates.
constexpr int nameHeader = int{OBEX_HDR_TYPE_UNICODE} | int{OBEX_HDR_ID_NAME};
constexpr int typeHeader = int{OBEX_HDR_TYPE_BYTES} | int{OBEX_HDR_ID_TYPE};
constexpr int bodyHeader = int{OBEX_HDR_TYPE_BYTES} | int{OBEX_HDR_ID_BODY};

} // namespace

ObexReceiver::ObexReceiver() : listener_(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t size = sizeof address;
    if (::bind(listener_, generic, size) != 0 || ::listen(listener_, 1) != 0 ||
        ::getsockname(listener_, generic, &size) != 0) {
        qFatal("cannot listen on loopback");
    }
    port_ = ntohs(address.sin_port);
    // OpenOBEX may answer a sender that has gone.
    std::signal(SIGPIPE, SIG_IGN);
    callers_.setSocket(listener_);
    callers_.setEnabled(true);
    connect(&callers_, &QSocketNotifier::activated, this, &ObexReceiver::accept);
    connect(&packets_, &QSocketNotifier::activated, this, &ObexReceiver::serve);
}

ObexReceiver::~ObexReceiver() {
    hangUp();
    callers_.setEnabled(false);
    ::close(listener_);
}

void ObexReceiver::stopListening() {
    callers_.setEnabled(false);
    ::shutdown(listener_, SHUT_RDWR);
}

void ObexReceiver::accept() {
    hangUp();
    link_ = ::accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC);
    handle_ = OBEX_Init(OBEX_TRANS_FD, onEvent, 0);
    OBEX_SetUserData(handle_, this);
    FdOBEX_TransportSetup(handle_, link_, link_, 0);
    folder_.clear();
    reaction_ = Reaction::GoOn;
    packets_.setSocket(link_);
    packets_.setEnabled(true);
}

void ObexReceiver::hangUp() {
    if (handle_ != nullptr) {
        packets_.setEnabled(false);
        OBEX_Cleanup(std::exchange(handle_, nullptr));
        ::close(link_);
    }
}

void ObexReceiver::serve() {
    char first = 0;
    if (::recv(link_, &first, 1, MSG_PEEK) <= 0 || OBEX_HandleInput(handle_, 1) < 0 || reaction_ == Reaction::HangUp) {
        hangUp();
    } else if (reaction_ == Reaction::FallSilent) {
        packets_.setEnabled(false);
    }
}

void ObexReceiver::onEvent(obex_t* handle, obex_object_t* object, int /*mode*/, int event, int command,
                           int /*response*/) {
    auto& self = *static_cast<ObexReceiver*>(OBEX_GetUserData(handle));
    if (event == OBEX_EV_REQHINT) {
        self.request_ = {};
        self.reaction_ = Reaction::GoOn;
        OBEX_ObjectSetRsp(object, OBEX_RSP_CONTINUE, OBEX_RSP_SUCCESS);
        if (command == OBEX_CMD_PUT) {
            OBEX_ObjectReadStream(handle, object, nullptr);
        }
    } else if (event == OBEX_EV_STREAMAVAIL) {
        self.receivePiece(object);
    } else if (event == OBEX_EV_STREAMEMPTY) {
        const QByteArray& body = self.request_.body;
        OBEX_ObjectAddHeader(handle, object, bodyHeader, {.bs = reinterpret_cast<const std::uint8_t*>(body.data())},
                             body.size(), OBEX_FL_STREAM_DATAEND);
    } else if (event == OBEX_EV_REQ) {
        self.readHeaders(object);
        const int response = self.answer(object, command);
        OBEX_ObjectSetRsp(object, response == OBEX_RSP_SUCCESS ? OBEX_RSP_CONTINUE : response, response);
    }
}

void ObexReceiver::readHeaders(obex_object_t* object) {
    std::uint8_t id = 0;
    obex_headerdata_t value{};
    std::uint32_t size = 0;
    while (OBEX_ObjectGetNextHeader(handle_, object, &id, &value, &size) > 0) {
        if (id == nameHeader) {
            request_.name = QStringDecoder(QStringDecoder::Utf16BE)(QByteArrayView(value.bs, size));
            request_.name.remove(QChar(0));
        }
        request_.wantsListing = request_.wantsListing || id == typeHeader;
    }
}

void ObexReceiver::receivePiece(obex_object_t* object) {
    readHeaders(object);
    const QString path = pathOf(request_.name);
    if (!std::exchange(request_.hasBegun, true)) {
        files[path].clear();
        received << path;
    }
    const std::uint8_t* bytes = nullptr;
    const int size = OBEX_ObjectReadStream(handle_, object, &bytes);
    if (size > 0 && reaction_ == Reaction::GoOn) {
        files[path].append(QByteArrayView(bytes, size));
        reaction_ = onPiece(path);
    }
}

int ObexReceiver::answer(obex_object_t* object, int command) {
    if (command == OBEX_CMD_SETPATH) {
        return answerSetPath(object);
    }
    if (command == OBEX_CMD_GET) {
        return answerGet(object);
    }
    if (command == OBEX_CMD_PUT && !request_.hasBegun) {
        // With no body it deletes.
        return files.remove(pathOf(request_.name)) > 0 ? OBEX_RSP_SUCCESS : OBEX_RSP_NOT_FOUND;
    }
    return reaction_ == Reaction::SayFull ? OBEX_RSP_DATABASE_FULL : OBEX_RSP_SUCCESS;
}

int ObexReceiver::answerSetPath(obex_object_t* object) {
    constexpr int doNotCreate = 2;
    std::uint8_t* flags = nullptr;
    const bool creates = OBEX_ObjectGetNonHdrData(object, &flags) > 0 && (flags[0] & doNotCreate) == 0;
    const QString path = request_.name.isEmpty() ? QString() : pathOf(request_.name);
    if (forbiddenFolders.contains(path)) {
        return OBEX_RSP_FORBIDDEN;
    }
    if (!path.isEmpty() && !folders.contains(path)) {
        if (!creates) {
            return OBEX_RSP_NOT_FOUND;
        }
        folders << path;
    }
    folder_ = path;
    return OBEX_RSP_SUCCESS;
}

int ObexReceiver::answerGet(obex_object_t* object) {
    if (!request_.wantsListing && !files.contains(pathOf(request_.name))) {
        return OBEX_RSP_NOT_FOUND;
    }
    if (!request_.wantsListing && dropsBodies) {
        return OBEX_RSP_SUCCESS;
    }
    request_.body = request_.wantsListing ? currentListing() : files.value(pathOf(request_.name));
    // OpenOBEX ends a body properly only if it is streamed.
    OBEX_ObjectAddHeader(handle_, object, bodyHeader, {}, 0, OBEX_FL_STREAM_START);
    return OBEX_RSP_SUCCESS;
}

QByteArray ObexReceiver::currentListing() const {
    QString text = R"(<?xml version="1.0"?><!DOCTYPE folder-listing SYSTEM "obex-folder-listing.dtd">)"
                   R"(<folder-listing version="1.0"><parent-folder/>)";
    for (const QString& path : folders + files.keys()) {
        if (path == pathOf(path.section(u'/', -1))) {
            text += QString("<%1 name=\"%2\" size=\"%3\"/>\n")
                        .arg(files.contains(path) ? "file" : "folder", path.section(u'/', -1).toHtmlEscaped(),
                             QString::number(files.value(path).size()));
        }
    }
    return listing.isEmpty() ? (text + "</folder-listing>").toUtf8() : listing;
}

} // namespace mshell::testing

#include "emulator/basic/web_request.h"

#include "emulator/connections/internet.h"
#include "emulator/modules/binding.h"
#include "interpreter/basic/fault.h"

#include <QRegularExpression>

namespace mshell::basic {
namespace {

constexpr std::size_t mostBodyBytes = 8 << 20;
constexpr std::size_t mostHeadBytes = 64 << 10;
constexpr int patienceSeconds = 60;

/// What stands before the body of an answer.
struct AnswerHead {
    /// Nothing until all of it is there.
    static std::optional<AnswerHead> of(std::string_view received) {
        static const QRegularExpression end(R"(\r?\n\r?\n)");
        static const QRegularExpression status(R"(\AHTTP/\d\.\d +((\d{3})[ -~]{0,80}))");
        static const QRegularExpression length(R"(\ncontent-length:[ \t]*(\d{1,18}))",
                                               QRegularExpression::CaseInsensitiveOption);
        QString text = QString::fromLatin1(QByteArrayView(received.substr(0, mostHeadBytes)));
        const qsizetype size = end.match(text).capturedEnd();
        if (size < 0) {
            return std::nullopt;
        }
        text.truncate(size);
        const QRegularExpressionMatch first = status.match(text);
        const QRegularExpressionMatch announced = length.match(text);
        return AnswerHead{static_cast<std::size_t>(size), first.captured(2).toInt(), first.captured(1).toStdString(),
                          announced.hasMatch() ? std::optional<std::size_t>(announced.captured(1).toULongLong())
                                               : std::nullopt};
    }

    std::size_t size = 0;
    /// 0 if it is no HTTP.
    int code = 0;
    /// As `404 Not Found`.
    std::string status;
    /// With none, the body ends with the connection.
    std::optional<std::size_t> bodySize;
};

/// Also if what has come is already known to be of no use.
bool hasAnswered(const Connection& connection) {
    const std::size_t received = connection.unread().size();
    if (!connection.isLive() || received > mostHeadBytes + mostBodyBytes) {
        return true;
    }
    const std::optional<AnswerHead> head = AnswerHead::of(connection.unread());
    if (!head) {
        return received >= mostHeadBytes;
    }
    return head->code / 100 != 2 ||
           (head->bodySize && (*head->bodySize > mostBodyBytes || received - head->size >= *head->bodySize));
}

std::string bodyOfAnswer(const Connection& connection) {
    const std::string server = connection.peer().toStdString();
    const std::optional<AnswerHead> head = AnswerHead::of(connection.unread());
    if (!head || head->code == 0) {
        fail(Fault::Io, server + " has given no answer in HTTP");
    }
    if (head->code / 100 != 2) {
        fail(head->code == 404 || head->code == 410 ? Fault::FileNotFound : Fault::Io,
             server + " answers " + head->status);
    }
    const std::string_view body = connection.unread().substr(head->size);
    const std::size_t size = head->bodySize.value_or(body.size());
    requireTransferable(size);
    if (body.size() < size) {
        fail(Fault::Io, "the answer of " + server + " breaks off after " + std::to_string(body.size()) + " of " +
                            std::to_string(size) + " bytes");
    }
    return std::string(body.substr(0, size));
}

/// In version 1.0, to which a server may not answer in chunks.
std::string requestFor(const QUrl& url, const std::optional<std::string>& body) {
    const QByteArray target = url.toEncoded(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::RemoveFragment);
    std::string request = body ? "POST " : "GET ";
    request.append(target.startsWith('/') ? "" : "/").append(target.toStdString()).append(" HTTP/1.0\r\nHost: ");
    request.append(url.adjusted(QUrl::RemoveUserInfo).authority(QUrl::FullyEncoded).toStdString()).append("\r\n");
    if (body) {
        request.append("Content-Type: application/octet-stream\r\nContent-Length: ");
        request.append(std::to_string(body->size())).append("\r\n");
    }
    return request + "\r\n" + body.value_or("");
}

Value awaitServer(Call& call, const std::shared_ptr<Connection>& connection, bool (*isOver)(const Connection&),
                  const Process::Continuation& then) {
    Script& script = Script::of(call);
    connection->setAwaited(true);
    Wait wait{Wait::tr("an answer from %1").arg(connection->peer()), script.deadlineAfter(patienceSeconds * 1000),
              [connection, isOver] { return isOver(*connection); }};
    return script.waitFor(call, std::move(wait), [connection, isOver, then](Call& resumed) {
        connection->setAwaited(false);
        connection->requireSound();
        if (!isOver(*connection)) {
            fail(Fault::Io, connection->peer().toStdString() + " has not answered within " +
                                std::to_string(patienceSeconds) + " seconds");
        }
        return then(resumed);
    });
}

} // namespace

bool isUrl(QStringView name) {
    // A single letter is a drive.
    return name.indexOf(u"://") > 1;
}

std::optional<QUrl> urlArgument(const Call& call, int index) {
    const QString name = textArgument(call, index);
    if (!isUrl(name)) {
        return std::nullopt;
    }
    const QUrl url(name);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https")) {
        fail(Fault::Io, "a URL starts with http:// or https:// and the name of a server");
    }
    return url;
}

void requireTransferable(std::size_t bytes) {
    if (bytes > mostBodyBytes) {
        fail(Fault::Io, "at most " + std::to_string(mostBodyBytes >> 20) + " MiB may go to or come from a URL");
    }
}

Value connectTo(Call& call, const QUrl& url, const Connected& then) {
    Script& script = Script::of(call);
    script.require(CostComm);
    call.process().requireMayWait();
    const bool isSecure = url.scheme() == "https";
    const std::shared_ptr<Connection> connection = script.phone().internet().open(
        url.host(), url.port(isSecure ? 443 : 80), isSecure ? Internet::Security::Tls : Internet::Security::None);
    return awaitServer(
        call, connection, [](const Connection& made) { return made.state() != Connection::State::Connecting; },
        [connection, then](Call& resumed) { return then(resumed, connection); });
}

Value exchangeOn(Call& call, const std::shared_ptr<Connection>& connection, const QUrl& url,
                 const std::optional<std::string>& body, const Answered& then) {
    connection->write(requestFor(url, body));
    return awaitServer(call, connection, hasAnswered,
                       [connection, then](Call& resumed) { return then(resumed, bodyOfAnswer(*connection)); });
}

Value exchange(Call& call, const QUrl& url, const std::optional<std::string>& body, const Answered& then) {
    return connectTo(call, url, [url, body, then](Call& resumed, const std::shared_ptr<Connection>& connection) {
        return exchangeOn(resumed, connection, url, body, then);
    });
}

} // namespace mshell::basic

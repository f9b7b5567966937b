#include "app/cli/dap/channel.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <unistd.h>

#include <array>
#include <cstdio>

namespace mshell::dap {

Channel::Channel() : notifier_(STDIN_FILENO, QSocketNotifier::Read) {
    connect(&notifier_, &QSocketNotifier::activated, this, &Channel::readMore);
}

void Channel::send(QJsonObject message) {
    message["seq"] = ++lastSeq_;
    const QByteArray body = QJsonDocument(message).toJson(QJsonDocument::Compact);
    const QByteArray bytes = "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
    if (std::fwrite(bytes.constData(), bytes.size(), 1, stdout) != 1 || std::fflush(stdout) != 0) {
        close();
    }
}

void Channel::close() {
    notifier_.setEnabled(false);
    Q_EMIT closed();
}

void Channel::readMore() {
    std::array<char, 65536> chunk{};
    const ssize_t count = ::read(STDIN_FILENO, chunk.data(), chunk.size());
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) {
        close();
    }
    unread_.append(chunk.data(), std::max<ssize_t>(count, 0));
    while (notifier_.isEnabled() && (length_ ? takeBody() : takeHeader())) {
    }
}

bool Channel::takeHeader() {
    constexpr qsizetype longestHeader = 4096;
    const QByteArrayView blankLine = "\r\n\r\n";
    const qsizetype end = unread_.indexOf(blankLine);
    if (end < 0) {
        // What lies further back can only be the rest of something garbled.
        unread_ = unread_.right(longestHeader);
        return false;
    }
    static const QRegularExpression field(R"(Content-Length: *([0-9]{1,18}) *(\r\n|\z))",
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = field.match(QString::fromLatin1(unread_.first(end)));
    unread_.remove(0, end + blankLine.size());
    if (!match.hasMatch()) {
        Q_EMIT garbled(tr("the header has no valid Content-Length"));
        return true;
    }
    length_ = match.captured(1).toLongLong();
    isSkipping_ = *length_ > longestMessage;
    if (isSkipping_) {
        Q_EMIT garbled(tr("a message may have at most %1 MiB").arg(longestMessage >> 20));
    }
    return true;
}

bool Channel::takeBody() {
    if (unread_.size() < *length_) {
        *length_ -= isSkipping_ ? std::exchange(unread_, {}).size() : 0;
        return false;
    }
    const QByteArray body = unread_.first(*std::exchange(length_, std::nullopt));
    unread_.remove(0, body.size());
    if (isSkipping_) {
        return true;
    }
    QJsonParseError error;
    if (const QJsonDocument document = QJsonDocument::fromJson(body, &error); document.isObject()) {
        Q_EMIT received(document.object());
    } else {
        Q_EMIT garbled(document.isNull() ? tr("the message is no JSON: %1").arg(error.errorString())
                                         : tr("the message is no JSON object"));
    }
    return true;
}

} // namespace mshell::dap

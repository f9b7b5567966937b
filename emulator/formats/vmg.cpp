#include "emulator/formats/vmg.h"

#include "emulator/formats/vcard_property.h"
#include "interpreter/runtime/unicode.h"

#include <QDateTime>
#include <QHash>
#include <QRegularExpression>

namespace mshell {
namespace {

/// What stands between BEGIN:VMSG and END:VMSG, before it is given a meaning.
struct Envelope {
    int line = 0;
    QHash<QString, QString> headers;
    /// The sender's card stands outside the first VENV, and the recipients' cards inside it.
    QString outerNumber;
    QStringList innerNumbers;
    bool isInside = false;
    std::optional<QString> body;
};

QDateTime utcFrom(const QString& text, const QRegularExpression& pattern) {
    const QRegularExpressionMatch match = pattern.match(text);
    const auto number = [&](const char* group) { return match.captured(QString(group)).toInt(); };
    return {QDate(number("y"), number("m"), number("d")), QTime(number("h"), number("min"), number("s")), Qt::UTC};
}

QString readBody(const InputFile& file, LineReader& lines) {
    const int start = lines.line();
    std::string body;
    while (!lines.atEnd() && !startsWithWord(trimmed(lines.peek()), "END:VBODY")) {
        const std::string_view line = lines.next();
        file.checkEntrySize(start, body.size() + line.size());
        body.append(lines.line() > start + 1 ? "\n" : "").append(line);
    }
    return toQString(body);
}

Folder folderOf(const Envelope& envelope) {
    // Phones write INBOX as the box of sent messages too, so the box only tells outgoing ones apart.
    const QString type = envelope.headers.value("X-MESSAGE-TYPE").toUpper();
    const QString box = envelope.headers.value("X-IRMC-BOX").toUpper();
    if (type == "DELIVER") {
        return Folder::Inbox;
    }
    if (box.startsWith("DRAFT") || box == "OUTBOX") {
        return box == "OUTBOX" ? Folder::Outbox : Folder::Drafts;
    }
    return type == "SUBMIT" || box.startsWith("SENT") ? Folder::Sent : Folder::Inbox;
}

/// The value of a header of ours, which repeats percent-encoded what the format cannot hold exactly.
QString exactOr(const Envelope& envelope, const QString& header, const QString& plain) {
    const QByteArray exact = QByteArray::fromPercentEncoding(envelope.headers.value(header).toUtf8());
    return exact.isEmpty() ? plain : toQString(exact.toStdString());
}

void deliver(InputFile& file, const Envelope& envelope, const Sink<FiledMessage>& sink) {
    static const QRegularExpression stamp(R"(^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)T(?<h>\d\d)(?<min>\d\d)(?<s>\d\d))");
    static const QRegularExpression dateLine(
        R"(^Date: ?(?<d>\d\d?)\.(?<m>\d\d?)\.(?<y>\d{4}) (?<h>\d\d?):(?<min>\d\d)(?::(?<s>\d\d))?[ \t]*(?:\n|$))");
    if (!envelope.body) {
        file.skip(envelope.line, Formats::tr("the message has no body"));
        return;
    }
    const QString& body = *envelope.body;
    QDateTime time = utcFrom(envelope.headers.value("X-NOK-DT"), stamp);
    if (!time.isValid()) {
        time = utcFrom(body, dateLine);
        file.warn(envelope.line, time.isValid()
                                     ? Formats::tr("the message has a local time only, which was taken as UTC")
                                     : Formats::tr("the message has no time, and was dated 1970-01-01"));
    }
    Message message{.folder = folderOf(envelope),
                    .text = exactOr(envelope, "X-MSHELL-TEXT", body.mid(dateLine.match(body).capturedLength())),
                    .time =
                        (time.isValid() ? time.toMSecsSinceEpoch() : 0) + envelope.headers.value("X-MSHELL-MS").toInt(),
                    .isUnread = envelope.headers.value("X-IRMC-STATUS").toUpper() == "UNREAD",
                    .bits = envelope.headers.value("X-MSHELL-BITS").toInt()};
    const bool usesOuter =
        envelope.innerNumbers.isEmpty() || (message.folder == Folder::Inbox && !envelope.outerNumber.isEmpty());
    const auto ownFolder = envelope.headers.contains("X-MSHELL-FOLDER")
                               ? std::optional(exactOr(envelope, "X-MSHELL-FOLDER", {}))
                               : std::nullopt;
    for (const QString& number : usesOuter ? QStringList{envelope.outerNumber} : envelope.innerNumbers) {
        message.address = exactOr(envelope, "X-MSHELL-ADDRESS", number);
        sink({message, ownFolder}, envelope.line);
    }
}

void addProperty(InputFile& file, Envelope& envelope, const VCardProperty& property) {
    const QString value = property.value.trimmed();
    if (property.is(u"BEGIN", u"VENV")) {
        envelope.isInside = true;
    } else if (property.name == "TEL" && !envelope.isInside) {
        envelope.outerNumber = value;
    } else if (property.name == "TEL" && !value.isEmpty()) {
        envelope.innerNumbers.append(value);
    } else if (property.name.startsWith("X-")) {
        envelope.headers.insert(property.name, value);
    }
    constexpr int mostHeaders = 256;
    if (envelope.headers.size() + envelope.innerNumbers.size() > mostHeaders) {
        file.refuse(
            Error::ErrTooBig, envelope.line,
            Formats::tr("this message has more than %1 headers and recipients, which is the limit").arg(mostHeaders));
    }
}

QString withoutControls(QString text, QChar kept = u' ') {
    text.removeIf([kept](QChar c) { return c < u' ' && c != kept; });
    return text;
}

} // namespace

bool isVmg(InputFile& file) {
    return file.opensWith("VMSG");
}

void readVmg(InputFile& file, const Sink<FiledMessage>& sink) {
    std::optional<Envelope> envelope;
    const auto dropUnfinished = [&] {
        if (envelope) {
            file.skip(envelope->line, Formats::tr("the message has no END:VMSG"));
        }
    };
    for (LineReader lines(file.text()); !lines.atEnd();) {
        const VCardProperty property = readProperty(file, lines);
        if (property.is(u"BEGIN", u"VMSG")) {
            dropUnfinished();
            envelope = Envelope{property.line};
        } else if (envelope && property.is(u"END", u"VMSG")) {
            deliver(file, *envelope, sink);
            envelope.reset();
        } else if (envelope && property.is(u"BEGIN", u"VBODY")) {
            envelope->body = readBody(file, lines);
        } else if (envelope) {
            addProperty(file, *envelope, property);
        }
    }
    dropUnfinished();
}

QByteArray vmgOf(const FiledMessage& filed) {
    const Message& message = filed.message;
    static const QHash<Folder, QString> boxes{
        {Folder::Sent, "SENT"}, {Folder::Drafts, "DRAFT"}, {Folder::Outbox, "OUTBOX"}};
    const bool isIncoming = !boxes.contains(message.folder);
    const QDateTime time = QDateTime::fromMSecsSinceEpoch(message.time, Qt::UTC);
    const QString address = withoutControls(message.address).trimmed();
    const QString body = withoutControls(message.text, u'\n').replace("END:VBODY", "END: VBODY", Qt::CaseInsensitive);

    QStringList lines{"BEGIN:VMSG",
                      "VERSION:1.1",
                      message.isUnread ? "X-IRMC-STATUS:UNREAD" : "X-IRMC-STATUS:READ",
                      "X-IRMC-BOX:" + boxes.value(message.folder, "INBOX"),
                      "X-NOK-DT:" + time.toString(u"yyyyMMdd'T'HHmmss'Z'"),
                      isIncoming ? "X-MESSAGE-TYPE:DELIVER" : "X-MESSAGE-TYPE:SUBMIT",
                      QString("X-MSHELL-MS:%1").arg(time.time().msec()),
                      QString("X-MSHELL-BITS:%1").arg(message.bits)};
    if (address != message.address) {
        lines << "X-MSHELL-ADDRESS:" + message.address.toUtf8().toPercentEncoding();
    }
    if (body != message.text) {
        lines << "X-MSHELL-TEXT:" + message.text.toUtf8().toPercentEncoding();
    }
    if (filed.ownFolder) {
        lines << "X-MSHELL-FOLDER:" + filed.ownFolder->toUtf8().toPercentEncoding();
    }
    const auto card = [](const QString& number) {
        return "BEGIN:VCARD\nVERSION:3.0\nN:\nTEL:" + number + "\nEND:VCARD";
    };
    lines << card(isIncoming ? address : QString()) << "BEGIN:VENV";
    if (!isIncoming) {
        lines << card(address) << "BEGIN:VENV";
    }
    lines << "BEGIN:VBODY"
          << "Date:" + time.toString(u"dd.MM.yyyy HH:mm:ss") << body << "END:VBODY"
          << (isIncoming ? "END:VENV" : "END:VENV\nEND:VENV") << "END:VMSG\n";
    const std::u16string text = lines.join(u'\n').toStdU16String();
    return QByteArray::fromStdString(encodeText(toUtf8(text), {Encoding::Utf16Le}));
}

} // namespace mshell

#include "app/export/destination.h"

#include "emulator/phone/phone_error.h"

#include <QRegularExpression>

namespace mshell {
namespace {

struct HandsetForm {
    Destination::Kind kind;
    const char* scheme;
    const char* pattern;
    int usual;
    int least;
    int most;
    const char* help;
};

constexpr int obexPort = 650;
constexpr int lastChannel = 30;

constexpr std::array<HandsetForm, 3> handsetForms{{
    {Destination::Kind::Bluetooth, "bt", R"(((?:[0-9a-fA-F]{2}:){5}[0-9a-fA-F]{2})(?:@([0-9]+))?)", 0, 1, lastChannel,
     QT_TRANSLATE_NOOP("Destination", "a Bluetooth address is six pairs of hex digits with colons between them, and "
                                      "may end in @ and a channel from 1 to 30")},
    {Destination::Kind::Usb, "usb", "()([0-9]+)?", 0, 0, UINT8_MAX,
     QT_TRANSLATE_NOOP("Destination", "USB takes the number of an OBEX interface, from 0 on")},
    {Destination::Kind::Tcp, "tcp", R"(([0-9a-zA-Z._-]+)(?::([0-9]+))?/?)", obexPort, 1, UINT16_MAX,
     QT_TRANSLATE_NOOP("Destination",
                       "TCP takes a host's name or IPv4 address, which may end in a colon and a port from 1 to 65535")},
}};

} // namespace

Destination Destination::parse(const QString& text) {
    if (text.isEmpty()) {
        throw UserError(tr("the destination is empty"));
    }
    for (const HandsetForm& form : handsetForms) {
        if (!text.startsWith(QString(form.scheme) + u':', Qt::CaseInsensitive)) {
            continue;
        }
        const QRegularExpression pattern(QRegularExpression::anchoredPattern(QString("(?://)?") + form.pattern));
        const QRegularExpressionMatch match = pattern.match(text.section(u':', 1).trimmed());
        bool isValid = match.hasMatch();
        int number = form.usual;
        if (!match.captured(2).isEmpty()) {
            number = match.captured(2).toInt(&isValid);
            isValid = isValid && number >= form.least && number <= form.most;
        }
        if (!isValid) {
            throw UserError(tr("`%1` is no handset: %2").arg(text, tr(form.help)));
        }
        return {form.kind, match.captured(1), number};
    }
    if (text.contains(QRegularExpression("^[a-zA-Z+]+://"))) {
        throw UserError(tr("`%1` is no destination: a handset's starts with bt:, usb: or tcp:").arg(text));
    }
    return {text.endsWith(".zip", Qt::CaseInsensitive) ? Kind::Zip : Kind::Folder, text};
}

QString Destination::text() const {
    switch (kind) {
    case Kind::Bluetooth:
        return "bt:" + place + (number > 0 ? u'@' + QString::number(number) : QString());
    case Kind::Usb:
        return "usb:" + QString::number(number);
    case Kind::Tcp:
        return "tcp:" + place + u':' + QString::number(number);
    case Kind::Folder:
    case Kind::Zip:
        break;
    }
    return place;
}

} // namespace mshell

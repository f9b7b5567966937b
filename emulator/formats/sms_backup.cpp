#include "emulator/formats/sms_backup.h"

#include "emulator/formats/xml_input.h"

namespace mshell {
namespace {

// By Android's `type`, from 1. The last two are messages that failed and that are queued.
constexpr std::array folders{Folder::Inbox,  Folder::Sent,   Folder::Drafts,
                             Folder::Outbox, Folder::Outbox, Folder::Outbox};

// The years 1 to 9999, in Unix milliseconds.
constexpr qint64 earliestTime = -62'135'596'800'000;
constexpr qint64 latestTime = 253'402'300'799'999;

void readSms(InputFile& file, const XmlInput& xml, const Sink<FiledMessage>& sink) {
    const auto text = [&](QStringView name) { return xml.attribute(name).value_or(QString()); };
    const int type = text(u"type").toInt();
    bool hasTime = false;
    const qint64 time = text(u"date").toLongLong(&hasTime);
    if (type < 1 || type > std::ssize(folders)) {
        file.skip(xml.line(), Formats::tr("`%1` cannot be \"%2\"").arg("type", excerpt(text(u"type"))));
    } else if (!hasTime || time < earliestTime || time > latestTime) {
        file.skip(xml.line(), Formats::tr("`%1` cannot be \"%2\"").arg("date", excerpt(text(u"date"))));
    } else if (!xml.attribute(u"body")) {
        file.skip(xml.line(), Formats::tr("the message has no body"));
    } else {
        const QString read = text(u"read").trimmed().toLower();
        sink({{.folder = folders.at(type - 1),
               .address = text(u"address"),
               .text = text(u"body"),
               .time = time,
               .isUnread = read == "0" || read == "false",
               .bits = text(u"mshell_bits").toInt()},
              xml.attribute(u"mshell_folder")},
             xml.line());
    }
}

} // namespace

bool isSmsBackup(InputFile& file) {
    return XmlInput::hasRoot(file, "smses");
}

void readSmsBackup(InputFile& file, const Sink<FiledMessage>& sink) {
    for (XmlInput xml(file); xml.nextElement();) {
        if (xml.is(u"sms")) {
            readSms(file, xml, sink);
        } else if (xml.is(u"mms")) {
            file.skip(xml.line(), Formats::tr("this is a multimedia message"));
        }
    }
}

QByteArray smsBackupHeader(qsizetype count) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<smses count=\"" +
           QByteArray::number(count) + "\">\n";
}

QByteArray smsBackupElement(const FiledMessage& filed) {
    const Message& message = filed.message;
    const auto folder = std::find(folders.begin(), folders.end(), message.folder);
    QByteArray element = "  <sms protocol=\"0\" status=\"-1\"";
    const auto add = [&](const char* name, const QByteArray& value) {
        element.append(' ').append(name).append("=\"").append(value).append('"');
    };
    add("address", xmlEscaped(message.address));
    add("date", QByteArray::number(message.time));
    add("type", QByteArray::number(folder == folders.end() ? 1 : folder - folders.begin() + 1));
    add("body", xmlEscaped(message.text));
    add("read", message.isUnread ? "0" : "1");
    if (message.bits != 0) {
        add("mshell_bits", QByteArray::number(message.bits));
    }
    if (filed.ownFolder) {
        add("mshell_folder", xmlEscaped(*filed.ownFolder));
    }
    return element + " />\n";
}

QByteArray smsBackupFooter() {
    return "</smses>\n";
}

} // namespace mshell

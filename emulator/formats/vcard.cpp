#include "emulator/formats/vcard.h"

#include "emulator/formats/contact_builder.h"
#include "emulator/formats/vcard_property.h"

#include <span>

namespace mshell {
namespace {

// The components of N and ADR, in their order.
constexpr std::array nameParts{ContactField::Name, ContactField::FirstName, ContactField::ExtraName};
constexpr std::array addressParts{ContactField::PostOffice, ContactField::ExtraAddress, ContactField::Street,
                                  ContactField::Locality,   ContactField::Region,       ContactField::PostCode,
                                  ContactField::Country};

struct PlainProperty {
    const char* name;
    ContactField field;
    /// What we write after the name.
    const char* parameters = "";
};

constexpr std::array<PlainProperty, 14> plainProperties{{
    {"TEL", ContactField::Phone, ";TYPE=VOICE"},
    {"TEL", ContactField::Cell, ";TYPE=CELL"},
    {"TEL", ContactField::Fax, ";TYPE=FAX"},
    {"TEL", ContactField::Pager, ";TYPE=PAGER"},
    {"TEL", ContactField::Video, ";TYPE=VIDEO"},
    {"EMAIL", ContactField::Email},
    {"URL", ContactField::Url},
    {"ORG", ContactField::Company},
    {"TITLE", ContactField::JobTitle},
    {"BDAY", ContactField::Birthday},
    {"NOTE", ContactField::Note},
    {"PHOTO", ContactField::Picture, ";ENCODING=b"},
    {"X-MSHELL-TEXT", ContactField::Text},
    {"X-MSHELL-RING", ContactField::Ringtone},
}};

/// Repeats, percent-encoded, a value that vCard cannot hold exactly, such as one that ends in a blank.
constexpr QStringView exactProperty = u"X-MSHELL-EXACT";

/// Undoes the escapes of a value and splits it into at most `most` components. Version 2.1 escapes `;` only.
QStringList componentsOf(const QString& value, bool isVersion21, qsizetype most) {
    const QStringView escapable = isVersion21 ? QStringView(u";") : QStringView(u"\\;,:nN\"");
    QStringList components{QString()};
    for (qsizetype at = 0; at < value.size(); ++at) {
        if (value[at] == u'\\' && at + 1 < value.size() && escapable.contains(value[at + 1])) {
            ++at;
            components.last() += value[at].toLower() == u'n' ? QChar(u'\n') : value[at];
        } else if (value[at] == u';' && components.size() < most) {
            components.append(QString());
        } else {
            components.last() += value[at];
        }
    }
    for (QString& component : components) {
        component = component.replace("\r\n", "\n").trimmed();
    }
    return components;
}

void addExact(ContactBuilder& contact, const VCardProperty& property) {
    for (const FieldKey key : FieldKey::all()) {
        if (property.parameters.contains(key.name()) && key.field != ContactField::Birthday &&
            key.field != ContactField::Picture) {
            contact.setExactly(
                key, toQString(QByteArray::fromPercentEncoding(property.value.trimmed().toUtf8()).toStdString()));
        }
    }
}

void addProperty(ContactBuilder& contact, const VCardProperty& property, bool isVersion21) {
    constexpr int mostComponents = 8;
    const QString& name = property.name;
    const bool isStructured = name == "N" || name == "ADR" || name == "ORG";
    QStringList components = componentsOf(property.value, isVersion21, isStructured ? mostComponents : 1);
    const QString text = components.first();
    const Place place = placeFrom(property.parameters);
    const auto plain = std::find_if(plainProperties.begin(), plainProperties.end(),
                                    [&](const PlainProperty& known) { return name == QLatin1String(known.name); });
    if (name == "N") {
        for (int index = 0; index < std::ssize(nameParts); ++index) {
            contact.add({nameParts.at(index)}, components.value(index));
        }
    } else if (name == "ADR") {
        std::map<ContactField, QString> parts;
        for (int index = 0; index < std::ssize(addressParts); ++index) {
            parts[addressParts.at(index)] = components.value(index);
        }
        contact.addAddress(place, parts);
    } else if (name == "ORG") {
        components.removeAll(QString());
        contact.add({ContactField::Company}, components.join(", "));
    } else if (name == "TEL") {
        const bool isUri = text.startsWith(u"tel:", Qt::CaseInsensitive);
        contact.addNumber(property.parameters, isUri ? text.section(u':', 1) : text);
    } else if (name == "FN") {
        contact.setFullName(text);
    } else if (name == "NICKNAME") {
        contact.addToNote("Nickname", text);
    } else if (name == exactProperty) {
        addExact(contact, property);
    } else if (plain != plainProperties.end()) {
        contact.add({plain->field, place}, text);
    }
}

QString escaped(QString text) {
    text.replace(u'\\', "\\\\").replace(u';', "\\;").replace(u',', "\\,").replace(u'\n', "\\n");
    text.removeIf([](QChar c) { return c < u' ' && c != u'\t'; });
    return text;
}

QString typeOf(Place place) {
    return place == Place::Home ? ";TYPE=HOME" : place == Place::Work ? ";TYPE=WORK" : "";
}

QString structured(const Contact& contact, std::span<const ContactField> parts, Place place) {
    QStringList components;
    for (const ContactField field : parts) {
        components.append(escaped(textOf(contact, {field, place})));
    }
    return components.join(u';');
}

} // namespace

bool isVCard(InputFile& file) {
    return file.opensWith("VCARD");
}

void readVCards(InputFile& file, const Sink<Contact>& sink) {
    std::optional<ContactBuilder> contact;
    int start = 0;
    bool isVersion21 = false;
    // In version 2.1 the card of someone's agent stands inside their own.
    int agents = 0;
    bool expectsAgent = false;
    const auto dropUnfinished = [&] {
        if (contact) {
            file.skip(start, Formats::tr("the card has no END:VCARD"));
        }
    };
    for (LineReader lines(file.text()); !lines.atEnd();) {
        const VCardProperty property = readProperty(file, lines, isVersion21);
        const bool begins = property.is(u"BEGIN", u"VCARD");
        const bool ends = property.is(u"END", u"VCARD");
        if (agents > 0 || (begins && expectsAgent) || property.is(u"AGENT", u"BEGIN:VCARD")) {
            agents += ends ? -1 : begins || property.is(u"AGENT", u"BEGIN:VCARD") ? 1 : 0;
        } else if (begins) {
            dropUnfinished();
            start = property.line;
            contact.emplace(file, start);
            isVersion21 = false;
        } else if (contact && ends) {
            contact->finish(sink);
            contact.reset();
        } else if (property.name == "VERSION") {
            isVersion21 = property.is(u"VERSION", u"2.1");
        } else if (contact && property.name.isEmpty() && !property.value.isEmpty()) {
            file.warn(property.line,
                      Formats::tr("\"%1\" is no property, and was left out").arg(excerpt(property.value)));
        } else if (contact) {
            addProperty(*contact, property, isVersion21);
        }
        expectsAgent = property.is(u"AGENT", u"");
    }
    dropUnfinished();
}

QByteArray vCardOf(const Contact& contact) {
    const QString fullName = textOf(contact, {ContactField::FirstName}) + ' ' + textOf(contact, {ContactField::Name});
    QByteArray card = "BEGIN:VCARD\r\nVERSION:3.0\r\n";
    card += foldedLine("N:" + structured(contact, nameParts, Place::Unspecified) + ";;");
    card += foldedLine("FN:" + escaped(fullName.trimmed()));
    for (const Place place : {Place::Home, Place::Work, Place::Unspecified}) {
        if (const QString address = structured(contact, addressParts, place);
            address.size() >= std::ssize(addressParts)) {
            card += foldedLine("ADR" + typeOf(place) + ':' + address);
        }
    }
    for (const auto& [key, value] : contact) {
        const QString text = exportedText(contact, key);
        for (const PlainProperty& property : plainProperties) {
            if (property.field == key.field && !text.isEmpty()) {
                card += foldedLine(property.name + (property.parameters + typeOf(key.place)) + ':' + escaped(text));
            }
        }
        const bool looksLikeUri = key.isPhoneNumber() && text.startsWith(u"tel:", Qt::CaseInsensitive);
        if (looksLikeUri || componentsOf(escaped(text), false, 1).first() != text) {
            card +=
                foldedLine(QString("%1;KEY=%2:").arg(exactProperty, key.name()) + text.toUtf8().toPercentEncoding());
        }
    }
    return card + "END:VCARD\r\n";
}

} // namespace mshell

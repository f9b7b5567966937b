#include "emulator/formats/contact_builder.h"

#include "interpreter/library/calendar.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace mshell {
namespace {

const QString& noteLabelOf(FieldKey key) {
    static const std::map<FieldKey, QString> labels = contactLabels();
    return labels.at(key);
}

std::optional<CivilTime> dateWithMonthName(QString text) {
    text = text.replace(u',', u' ').replace(u'-', u' ').simplified();
    for (const char* format : {"d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"}) {
        if (const QDate date = QLocale::c().toDate(text, format); date.isValid()) {
            return CivilTime{date.year(), date.month(), date.day()};
        }
    }
    return std::nullopt;
}

/// Reads dates that can mean one day only: year first, `31.12.1999`, and slashes where the numbers show their order.
std::optional<CivilTime> dateFrom(const QString& text) {
    static const QRegularExpression yearFirst(
        R"(^(\d{4})(?|[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))(?:[T ](\d\d?):?(\d\d)(?::?(\d\d))?(?:\.\d+)?(?:Z|[-+][\d:]+)?)?$)");
    static const QRegularExpression yearLast(R"(^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?: 0?0:00(?::00)?)?$)");
    QRegularExpressionMatch match = yearFirst.match(text);
    const auto number = [&](int group) { return match.captured(group).toInt(); };
    if (match.hasMatch()) {
        return CivilTime{number(1), number(2), number(3), number(4), number(5), number(6)};
    }
    match = yearLast.match(text);
    if (!match.hasMatch()) {
        return dateWithMonthName(text);
    }
    constexpr int months = 12;
    if (match.captured(2) == u'.' || number(1) > months || number(1) == number(3)) {
        return CivilTime{number(4), number(3), number(1)};
    }
    return number(3) > months ? std::optional(CivilTime{number(4), number(1), number(3)}) : std::nullopt;
}

} // namespace

void ContactBuilder::count() {
    if (++values_ > limits::values) {
        file_.refuse(Error::ErrTooBig, line_,
                     Formats::tr("this contact has more than %L1 values, which is the limit").arg(limits::values));
    }
}

void ContactBuilder::add(FieldKey key, const QString& text) {
    if (text.isEmpty()) {
        return;
    }
    count();
    if (!key.canHavePlace()) {
        key.place = Place::Unspecified;
    }
    if (key.field == ContactField::Birthday) {
        addBirthday(text);
    } else if (key.field == ContactField::Picture) {
        addPicture(text);
    } else if (key.field == ContactField::Note) {
        notes_.append(text);
    } else if (!contact_.try_emplace(key, text).second) {
        surplus_.emplace_back(key, text);
    }
}

void ContactBuilder::addNumber(const QStringList& words, const QString& number) {
    static const std::map<QString, ContactField> kinds{{"fax", ContactField::Fax},     {"pager", ContactField::Pager},
                                                       {"video", ContactField::Video}, {"cell", ContactField::Cell},
                                                       {"mobile", ContactField::Cell}, {"iphone", ContactField::Cell}};
    // A mobile fax is a fax, and ContactField lists the more special kinds later.
    ContactField field = ContactField::Phone;
    for (const QString& word : words) {
        field = kinds.contains(word) ? std::max(field, kinds.at(word)) : field;
    }
    // A number that takes video calls among others is no video number.
    if (field == ContactField::Video && (words.contains("cell") || words.contains("voice"))) {
        field = words.contains("cell") ? ContactField::Cell : ContactField::Phone;
    }
    add({field, placeFrom(words)}, number);
}

void ContactBuilder::addAddress(Place place, const std::map<ContactField, QString>& parts) {
    const bool isTaken = std::any_of(contact_.begin(), contact_.end(), [place](const auto& field) {
        return field.first.place == place && field.first.field >= ContactField::Street &&
               field.first.field <= ContactField::Country;
    });
    QStringList line;
    for (const auto& [field, text] : parts) {
        if (!isTaken) {
            add({field, place}, text);
        } else if (!text.isEmpty()) {
            line.append(text);
        }
    }
    addToNote("Address", line.join(", "));
}

void ContactBuilder::addToNote(const QString& label, const QString& text) {
    if (!text.isEmpty()) {
        count();
        leftOvers_.append(label + ": " + text);
    }
}

void ContactBuilder::addBirthday(const QString& text) {
    // This is how Outlook says that there is none.
    if (QString(text).remove(u'0').remove(u'/').remove(u'.').remove(u'-').isEmpty()) {
        return;
    }
    if (const auto date = dateFrom(text); date && isValid(*date)) {
        contact_.try_emplace({ContactField::Birthday}, secondsFromCivil(*date));
    } else {
        addToNote(noteLabelOf({ContactField::Birthday}), text);
        file_.warn(line_,
                   Formats::tr("the birthday \"%1\" names no single day, so it is in the note; write it as YYYY-MM-DD")
                       .arg(excerpt(text)));
    }
}

void ContactBuilder::addPicture(const QString& base64) {
    if (base64.startsWith(u"data:") || !base64.contains(u':')) {
        QByteArray encoded = base64.mid(base64.indexOf(u',') + 1).toLatin1();
        encoded.removeIf([](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '='; });
        // No number of bytes gives a last group of one character.
        const auto picture = QByteArray::fromBase64Encoding(encoded, QByteArray::AbortOnBase64DecodingErrors);
        if (picture && !encoded.isEmpty() && encoded.size() % 4 != 1) {
            contact_.try_emplace({ContactField::Picture}, *picture);
        } else {
            file_.warn(line_, Formats::tr("the picture is damaged, and was left out"));
        }
    } else {
        file_.warn(line_, Formats::tr("the picture is a link, which is not followed"));
    }
}

void ContactBuilder::placeSurplus(FieldKey key, const QString& text) {
    if (textOf(contact_, key) == text) {
        return;
    }
    if (key.canHavePlace()) {
        for (const Place place : {Place::Unspecified, Place::Home, Place::Work}) {
            if (std::get<QString>(contact_.try_emplace({key.field, place}, text).first->second) == text) {
                return;
            }
        }
    }
    leftOvers_.append(noteLabelOf(key) + ": " + text);
}

void ContactBuilder::finish(const Sink<Contact>& sink) {
    for (const auto& [key, text] : surplus_) {
        placeSurplus(key, text);
    }
    if (!contact_.contains({ContactField::Name}) && !contact_.contains({ContactField::FirstName})) {
        add({ContactField::Name}, fullName_);
    }
    QStringList note = notes_ + leftOvers_;
    note.removeDuplicates();
    if (!note.isEmpty()) {
        contact_[{ContactField::Note}] = note.join(u'\n');
    }
    for (const auto& [key, text] : exact_) {
        contact_[key] = text;
    }
    if (contact_.empty()) {
        file_.skip(line_, Formats::tr("the contact has no field that a phone keeps"));
    } else {
        sink(contact_, line_);
    }
}

Place placeFrom(const QStringList& words) {
    if (words.contains("work") || words.contains("business")) {
        return Place::Work;
    }
    return words.contains("home") ? Place::Home : Place::Unspecified;
}

QString exportedText(const Contact& contact, FieldKey key) {
    const auto field = contact.find(key);
    if (field != contact.end() && key.field == ContactField::Birthday) {
        return QString::fromStdString(dateText(std::get<double>(field->second)))
            .remove(" 00:00:00")
            .replace(u' ', u'T');
    }
    if (field != contact.end() && key.field == ContactField::Picture) {
        return QString::fromLatin1(std::get<QByteArray>(field->second).toBase64());
    }
    return textOf(contact, key);
}

} // namespace mshell

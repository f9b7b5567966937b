#include "emulator/modules/binding.h"
#include "interpreter/runtime/number_text.h"

namespace mshell {
namespace {

ContactStore& contactsOf(const Call& call) {
    return phoneOf(call).stores().contacts;
}

std::optional<QStringList> keysArgument(const Call& call, int index) {
    return call[index].isNull() ? std::nullopt : std::optional(textsArgument(call, index));
}

ContactValue fieldFrom(FieldKey key, Value value) {
    if (key.field == ContactField::Birthday) {
        return numberOf(value);
    }
    if (key.field != ContactField::Picture) {
        return toQString(textOf(value));
    }
    QByteArray picture;
    for (const Value element : arrayOf(value).elements()) {
        const std::int64_t byte = Call::truncated(numberOf(element));
        if (byte < 0 || byte > UINT8_MAX) {
            throw ScriptError(Error::ExcValueOutOfRange,
                              "a picture's bytes are from 0 to 255, not " + printedNumber(element.asNumber()));
        }
        picture += static_cast<char>(byte);
    }
    return picture;
}

ContactChanges fieldsArgument(const Call& call, int index) {
    if (call.array(index).length() == 0) {
        call.throwBadArgument(index, Error::ExcInvalidParam);
    }
    ContactChanges changes;
    forEachField(call, index, [&](const QString& name, Value value) {
        const FieldKey key = FieldKey::parse(name);
        changes[key] = value.isNull() ? std::nullopt : std::optional(fieldFrom(key, value));
    });
    return changes;
}

Value valueOf(const Call& call, const ContactValue& field) {
    if (const auto* picture = std::get_if<QByteArray>(&field)) {
        return listOf(call, std::span(reinterpret_cast<const uchar*>(picture->constData()), picture->size()));
    }
    const auto* text = std::get_if<QString>(&field);
    return text != nullptr ? toValue(call, *text) : Value(std::get<double>(field));
}

template <class Fields>
Value recordOfFields(const Call& call, const Fields& fields) {
    Array* record = Array::withFoldedKeys(call.heap(), fields.size());
    for (const auto& [key, field] : fields) {
        record->set(call.heap(), call.newString(unitsOf(key.name())), valueOf(call, field));
    }
    return record;
}

Value add(Call& call) {
    Contact contact;
    for (const auto& [key, field] : fieldsArgument(call, 0)) {
        if (field) {
            contact[key] = *field;
        }
    }
    return contactsOf(call).add(contact);
}

Value removeContact(Call& call) {
    contactsOf(call).remove(call.integer(0));
    return {};
}

Value find(Call& call) {
    const auto text = call[0].isNull() ? std::nullopt : std::optional(textArgument(call, 0));
    const QStringList names{"name", "fname"};
    const QStringList keys = text ? keysArgument(call, 1).value_or(names) : names;
    const QList<RecordId> ids = contactsOf(call).find(text, keys, keysArgument(call, 2).value_or(QStringList()));
    constexpr std::size_t workPerContact = 500;
    call.spend(ids.size() * workPerContact);
    return listOf(call, ids);
}

Value findnr(Call& call) {
    const QString number = textArgument(call, 0);
    return listOf(call, contactsOf(call).findNumber(number, intArgument(call, 1)));
}

Value getContact(Call& call) {
    const RecordId id = call.integer(0);
    return recordOfFields(call, contactsOf(call).get(id, keysArgument(call, 1)));
}

Value own(Call& call) {
    if (!call.has(0)) {
        return contactsOf(call).own().value_or(-1);
    }
    call.host().require(WriteApp);
    return contactsOf(call).setOwn(call.integer(0)).value_or(-1);
}

Value setContact(Call& call) {
    const RecordId id = call.integer(0);
    contactsOf(call).set(id, fieldsArgument(call, 1));
    return {};
}

} // namespace

NativeModule contactsModule() {
    constexpr Needs reads{ReadApp};
    constexpr Needs writes{WriteApp};
    return {"contacts",
            languageVersion,
            "The address book. A contact is an array with keys such as `name`, `fname` and `cell.work`; "
            "`contacts.labels()` "
            "lists them.",
            {
                {"add(contact)", "Stores a new contact, and returns its id.", add, writes},
                {"delete(id)", "Removes a contact.", removeContact, writes},
                {"find(text=null, keys=[\"name\", \"fname\"], sort=[])",
                 "The ids of the contacts in whose `keys` each word of `text` begins a word, or of all.", find, reads},
                {"findnr(number, digits=8)", "The ids of the contacts with a number that ends in the same digits.",
                 findnr, reads},
                {"get(id, keys=null)", "The fields of a contact, or some of them.", getContact, reads},
                {"labels(keys=null)", "What the fields are called, by key.",
                 [](Call& call) { return recordOfFields(call, contactLabels(keysArgument(call, 0))); }},
                {"new(time)", "The ids of the contacts that have changed since a time in UTC.",
                 [](Call& call) { return listOf(call, contactsOf(call).modifiedSince(call.number(0))); }, reads},
                {"own() | own(id)",
                 "Returns the id of the owner's card or -1, and with `id` then changes it.",
                 own,
                 {ReadApp, WriteApp, [](CallSite& site) { site.permissions = site.has(0) ? WriteApp : 0U; }}},
                {"set(id, contact)", "Changes the fields that the array has, and removes those that are null in it.",
                 setContact, writes},
            }};
}

} // namespace mshell

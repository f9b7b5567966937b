#include "emulator/store/contact.h"

#include "emulator/store/store.h"

#include <algorithm>
#include <array>

namespace mshell {
namespace {

struct FieldFacts {
    const char* name;
    const char* label;
};

// In the order of ContactField.
constexpr std::array<FieldFacts, static_cast<std::size_t>(ContactField::Picture) + 1> fieldFacts{{
    {"name", QT_TRANSLATE_NOOP("FieldKey", "Last name")},
    {"fname", QT_TRANSLATE_NOOP("FieldKey", "First name")},
    {"phone", QT_TRANSLATE_NOOP("FieldKey", "Tel.")},
    {"cell", QT_TRANSLATE_NOOP("FieldKey", "Mobile")},
    {"fax", QT_TRANSLATE_NOOP("FieldKey", "Fax")},
    {"pager", QT_TRANSLATE_NOOP("FieldKey", "Pager")},
    {"video", QT_TRANSLATE_NOOP("FieldKey", "Video call")},
    {"email", QT_TRANSLATE_NOOP("FieldKey", "E-mail")},
    {"url", QT_TRANSLATE_NOOP("FieldKey", "Web addr.")},
    {"adr", QT_TRANSLATE_NOOP("FieldKey", "Street")},
    {"extadr", QT_TRANSLATE_NOOP("FieldKey", "Address line 2")},
    {"po", QT_TRANSLATE_NOOP("FieldKey", "PO box")},
    {"zip", QT_TRANSLATE_NOOP("FieldKey", "Postcode")},
    {"loc", QT_TRANSLATE_NOOP("FieldKey", "City")},
    {"region", QT_TRANSLATE_NOOP("FieldKey", "Region")},
    {"country", QT_TRANSLATE_NOOP("FieldKey", "Country")},
    {"extname", QT_TRANSLATE_NOOP("FieldKey", "Middle name")},
    {"company", QT_TRANSLATE_NOOP("FieldKey", "Company")},
    {"title", QT_TRANSLATE_NOOP("FieldKey", "Job title")},
    {"birth", QT_TRANSLATE_NOOP("FieldKey", "Birthday")},
    {"note", QT_TRANSLATE_NOOP("FieldKey", "Note")},
    {"text", QT_TRANSLATE_NOOP("FieldKey", "Text")},
    {"ring", QT_TRANSLATE_NOOP("FieldKey", "Ringtone")},
    {"pict", QT_TRANSLATE_NOOP("FieldKey", "Picture")},
}};

const FieldFacts& factsOf(ContactField field) {
    return fieldFacts.at(static_cast<std::size_t>(field));
}

QLatin1String suffixOf(Place place) {
    return QLatin1String(place == Place::Home ? ".home" : place == Place::Work ? ".work" : "");
}

bool isSame(QStringView text, QLatin1String name) {
    return text.size() == name.size() && text.compare(name, Qt::CaseInsensitive) == 0;
}

/// Splits `loc.home` into `loc` and `.home`. Either may be empty.
std::pair<QStringView, QStringView> splitAtSuffix(QStringView name) {
    const qsizetype dot = name.contains(u'.') ? name.indexOf(u'.') : name.size();
    return {name.first(dot), name.sliced(dot)};
}

bool matches(QStringView pattern, FieldKey key) {
    const auto [field, suffix] = splitAtSuffix(pattern);
    return !pattern.isEmpty() && (field.isEmpty() || isSame(field, QLatin1String(factsOf(key.field).name))) &&
           (suffix.isEmpty() || isSame(suffix, suffixOf(key.place)));
}

[[noreturn]] void failUnknown(QStringView name) {
    throw ScriptError(Error::ErrBadName, FieldKey::tr("a contact has no field `%1`").arg(name).toStdString());
}

} // namespace

const std::vector<FieldKey>& FieldKey::all() {
    static const std::vector<FieldKey> keys = [] {
        std::vector<FieldKey> keys;
        for (std::size_t index = 0; index < fieldFacts.size(); ++index) {
            const FieldKey key{static_cast<ContactField>(index)};
            keys.push_back(key);
            if (key.canHavePlace()) {
                keys.push_back({key.field, Place::Home});
                keys.push_back({key.field, Place::Work});
            }
        }
        std::sort(keys.begin(), keys.end());
        return keys;
    }();
    return keys;
}

FieldKey FieldKey::parse(QStringView name) {
    const auto [field, suffix] = splitAtSuffix(name);
    for (const FieldKey key : all()) {
        if (isSame(suffix, suffixOf(key.place)) && isSame(field, QLatin1String(factsOf(key.field).name))) {
            return key;
        }
    }
    failUnknown(name);
}

std::vector<FieldKey> FieldKey::matching(const QStringList& patterns) {
    constexpr int mostPatterns = 32;
    if (patterns.size() > mostPatterns) {
        throw ScriptError(Error::ErrArgument, tr("at most %1 keys can be given").arg(mostPatterns).toStdString());
    }
    std::vector<FieldKey> keys;
    for (const QString& pattern : patterns) {
        const std::size_t before = keys.size();
        std::copy_if(all().begin(), all().end(), std::back_inserter(keys),
                     [&](FieldKey key) { return matches(pattern, key); });
        if (keys.size() == before) {
            failUnknown(pattern);
        }
    }
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
}

QString FieldKey::name() const {
    return QLatin1String(factsOf(field).name) + suffixOf(place);
}

QString FieldKey::label() const {
    const QString label = tr(factsOf(field).label);
    return place == Place::Home   ? tr("%1 (home)").arg(label)
           : place == Place::Work ? tr("%1 (business)").arg(label)
                                  : label;
}

std::strong_ordering FieldKey::operator<=>(const FieldKey& other) const {
    return std::tuple(field > ContactField::FirstName, place, field) <=>
           std::tuple(other.field > ContactField::FirstName, other.place, other.field);
}

std::map<FieldKey, QString> contactLabels(const std::optional<QStringList>& patterns) {
    std::map<FieldKey, QString> labels;
    for (const FieldKey key : patterns ? FieldKey::matching(*patterns) : FieldKey::all()) {
        // Not `label`, because what scripts get and what is stored must not depend on the language.
        const char* place = key.place == Place::Home ? " (home)" : key.place == Place::Work ? " (business)" : "";
        labels.emplace(key, QString(factsOf(key.field).label) + place);
    }
    for (const QString& pattern : patterns.value_or(QStringList())) {
        if (pattern.indexOf(u'.') > 0) {
            throw ScriptError(
                Error::ErrBadName,
                FieldKey::tr("labels are chosen by field or by suffix, but `%1` has both").arg(pattern).toStdString());
        }
    }
    return labels;
}

QString textOf(const Contact& contact, FieldKey key) {
    const auto field = contact.find(key);
    const QString* text = field == contact.end() ? nullptr : std::get_if<QString>(&field->second);
    return text ? *text : QString();
}

qint64 fingerprintOf(const Contact& contact) {
    QByteArrayList contents;
    for (const auto& [key, value] : contact) {
        QByteArray bytes = textOf(contact, key).toUtf8();
        if (const auto* seconds = std::get_if<double>(&value)) {
            bytes = QByteArray::number(static_cast<qint64>(*seconds));
        } else if (const auto* picture = std::get_if<QByteArray>(&value)) {
            bytes = *picture;
        }
        if (!bytes.isEmpty()) {
            contents << key.name().toUtf8() << bytes;
        }
    }
    return fingerprintOf(contents);
}

} // namespace mshell

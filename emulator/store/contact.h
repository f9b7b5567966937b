#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QStringList>

#include <compare>
#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace mshell {

enum class ContactField {
    Name,
    FirstName,
    Phone,
    Cell,
    Fax,
    Pager,
    Video,
    Email,
    Url,
    Street,
    ExtraAddress,
    PostOffice,
    PostCode,
    Locality,
    Region,
    Country,
    ExtraName,
    Company,
    JobTitle,
    Birthday,
    Note,
    Text,
    Ringtone,
    Picture,
};

enum class Place { Home, Work, Unspecified };

/// Text; for the birthday, seconds as in calendar.h; for the picture, the bytes of an image file.
using ContactValue = std::variant<QString, double, QByteArray>;

/// Names one field of a contact, such as `cell.work`. Only numbers and addresses have a place.
/// Keys are ordered as scripts see them: `name`, `fname`, the home fields, the work fields, and the rest.
struct FieldKey {
    ContactField field = ContactField::Name;
    Place place = Place::Unspecified;

    /// Ignores letter case. Throws ErrBadName.
    static FieldKey parse(QStringView name);
    static const std::vector<FieldKey>& all();
    /// The keys that any of `patterns` stands for, in order. `loc` stands for that field in every place, `loc.home`
    /// for itself, and `.home` for every field of that place. Throws ErrBadName, and ErrArgument past 32 patterns.
    static std::vector<FieldKey> matching(const QStringList& patterns);

    /// In lower case.
    QString name() const;
    /// For people, in their language.
    QString label() const;
    bool isPhoneNumber() const { return field >= ContactField::Phone && field <= ContactField::Video; }
    bool canHavePlace() const { return field >= ContactField::Phone && field <= ContactField::Country; }

    bool operator==(const FieldKey&) const = default;
    std::strong_ordering operator<=>(const FieldKey& other) const;

    Q_DECLARE_TR_FUNCTIONS(FieldKey)
};

using Contact = std::map<FieldKey, ContactValue>;
/// A field with no value is to be removed.
using ContactChanges = std::map<FieldKey, std::optional<ContactValue>>;

/// The labels of all fields, or of those that `patterns` match. Here a pattern such as `phone.work` is ErrBadName.
std::map<FieldKey, QString> contactLabels(const std::optional<QStringList>& patterns = {});

/// The text of a field, which is empty if the contact lacks it.
QString textOf(const Contact& contact, FieldKey key);

/// Equal for contacts that an export cannot tell apart: empty fields and fractions of a second do not count.
qint64 fingerprintOf(const Contact& contact);

} // namespace mshell

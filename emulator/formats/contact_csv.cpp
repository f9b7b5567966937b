#include "emulator/formats/contact_csv.h"

#include "emulator/formats/contact_builder.h"
#include "emulator/formats/csv.h"

#include <QHash>
#include <QRegularExpression>

namespace mshell {
namespace {

/// Titles in English and German, as they are with no place, no number and no blanks.
std::optional<ContactField> fieldTitled(const QString& title) {
    static const QHash<QString, ContactField> fields = [] {
        const std::initializer_list<std::pair<ContactField, QString>> titles{
            {ContactField::Name, "lastname familyname surname fullname displayname nachname familienname anzeigename"},
            {ContactField::FirstName, "firstname givenname forename vorname"},
            {ContactField::ExtraName, "middlename additionalname weiterevornamen"},
            {ContactField::Phone, "tel telephone phonenumber number phonevalue primaryphone companymainphone carphone "
                                  "assistantsphone radiophone callback isdn telefon telefonnummer festnetz"},
            {ContactField::Cell,
             "mobile mobilephone mobilenumber cellphone mobiltelefon mobil mobilnummer handy handynummer"},
            {ContactField::Fax, "faxnumber faxnummer"},
            {ContactField::Pager, "pagernumber"},
            {ContactField::Email, "mail emailaddress emailvalue primaryemail secondaryemail emailadresse"},
            {ContactField::Url, "website webpage websitevalue webseite"},
            {ContactField::Street, "street addressstreet streetaddress straße strasse"},
            {ContactField::ExtraAddress, "addressextendedaddress"},
            {ContactField::PostOffice, "pobox addresspobox postfach"},
            {ContactField::PostCode, "postcode postalcode zipcode addresspostalcode postleitzahl plz"},
            {ContactField::Locality, "city town addresscity ort stadt"},
            {ContactField::Region, "state addressregion bundesland kanton"},
            {ContactField::Country, "countryregion addresscountry land landregion"},
            {ContactField::Company, "organization organisation organizationname firma"},
            {ContactField::JobTitle, "jobtitle organizationtitle position"},
            {ContactField::Birthday, "birthday birthdate dateofbirth geburtstag geburtsdatum"},
            {ContactField::Note, "notes notizen"},
            {ContactField::Picture, "photo"},
        };
        QHash<QString, ContactField> fields;
        for (const auto& [field, names] : titles) {
            for (const QString& name : names.split(' ')) {
                fields.insert(name, field);
            }
        }
        for (const FieldKey key : FieldKey::all()) {
            fields.insert(FieldKey{key.field}.name(), key.field);
        }
        return fields;
    }();
    return fields.contains(title) ? std::optional(fields[title]) : std::nullopt;
}

struct Title {
    explicit Title(const QString& text) {
        static const QStringList placeWords{"home", "work", "business", "other"};
        static const QHash<QString, QString> inEnglish{
            {"privat", "home"}, {"geschäftlich", "work"}, {"dienstlich", "work"}};
        QStringList words = titleWords(text);
        for (QString& word : words) {
            word = inEnglish.value(word, word);
        }
        place = placeFrom(words);
        for (const QString& word : words) {
            if (word.front().isDigit()) {
                group = name + word;
            } else if (!placeWords.contains(word)) {
                name += word;
            }
        }
    }

    QString name;
    Place place;
    /// `phone2` for both `Phone 2 - Label` and `Phone 2 - Value`.
    QString group;
};

struct ContactColumn {
    int position = 0;
    FieldKey key;
    /// Google says in another column what kind of number or address this one holds.
    int labelPosition = -1;
    bool isFullName = false;
};

std::vector<ContactColumn> columnsFrom(const QStringList& header) {
    const std::vector<Title> titles(header.begin(), header.end());
    const auto has = [&](const QStringList& names) {
        return std::any_of(titles.begin(), titles.end(),
                           [&](const Title& title) { return names.contains(title.name); });
    };
    // Beside these, `Name` is the whole name and `Title` is Dr or Ms, which in our own tables they are not.
    const bool hasLastName = has({"lastname", "familyname", "surname", "nachname", "familienname"});
    const bool hasJobTitle = has({"jobtitle"});
    const bool hasStreet = has({"adr", "street", "addressstreet", "streetaddress"});
    QHash<QString, int> labelPositions;
    for (int position = 0; position < std::ssize(titles); ++position) {
        const Title& title = titles[position];
        if (!title.group.isEmpty() && (title.name.endsWith("label") || title.name.endsWith("type"))) {
            labelPositions.insert(title.group, position);
        }
    }

    std::vector<ContactColumn> columns;
    for (int position = 0; position < std::ssize(titles); ++position) {
        const Title& title = titles[position];
        std::optional<ContactField> field = fieldTitled(title.name);
        if (!hasStreet && (title.name == "address" || title.name == "addressformatted")) {
            field = ContactField::Street;
        }
        if (field && !(title.name == "title" && hasJobTitle)) {
            const bool isFullName = QStringList{"fullname", "displayname", "anzeigename"}.contains(title.name) ||
                                    (title.name == "name" && hasLastName);
            columns.push_back({position, {*field, title.place}, labelPositions.value(title.group, -1), isFullName});
        }
    }
    return columns;
}

std::optional<CsvReader> findContactTable(InputFile& file) {
    return CsvReader::findHeader(file, [](const QStringList& row) {
        const std::vector<ContactColumn> columns = columnsFrom(row);
        // Many tables have a column `Name`. An address book also has a first name, or a way to reach someone.
        const bool isAddressBook = std::any_of(columns.begin(), columns.end(), [](const ContactColumn& column) {
            return column.key.field >= ContactField::FirstName && column.key.field <= ContactField::Email;
        });
        return isAddressBook && columns.size() > 1 ? static_cast<int>(columns.size()) : 0;
    });
}

/// Warns of what a table loses on its way in, which the user would otherwise find out only when it is needed.
class LossWatch {
public:
    LossWatch(InputFile& file, const QStringList& header, const std::vector<ContactColumn>& columns)
        : file_(file), header_(header) {
        for (int position = 0; position < header.size(); ++position) {
            const auto column = std::ranges::find(columns, position, &ContactColumn::position);
            if (column == columns.end()) {
                unknown_ << position;
            } else if (column->key.isPhoneNumber()) {
                numbers_ << position;
            }
        }
    }

    void check(const QStringList& row, int line) {
        static const QRegularExpression rounded(R"(^\d([.,]\d+)?[eE]\+\d+$)");
        for (const int position : numbers_) {
            if (row.value(position).contains(u'+') && rounded.match(row[position]).hasMatch()) {
                file_.warn(line, Formats::tr("a spreadsheet has rounded the number %1; format its column as text")
                                     .arg(excerpt(row[position])));
            }
        }
        static const QRegularExpression wayToReach(R"(^((\+|00?)[1-9][\d ()/-]{7,20}|[^@\s]{1,64}@[\w-]+\.[\w.-]+)$)");
        unknown_.removeIf([&](int position) {
            const QString text = row.value(position);
            // A date may start with a zero too.
            if (text.isEmpty() || text.count(u'/') == 2 || !wayToReach.match(text).hasMatch()) {
                return false;
            }
            file_.warn(line,
                       Formats::tr("the column \"%1\" was left out, but holds %2; title it Phone, Mobile or Email")
                           .arg(excerpt(header_[position]), excerpt(text)));
            return true;
        });
    }

private:
    InputFile& file_;
    QStringList header_;
    QList<int> numbers_;
    /// Those that have not been warned of.
    QList<int> unknown_;
};

void addRow(ContactBuilder& contact, const QStringList& row, const std::vector<ContactColumn>& columns) {
    // The parts of one address share a label column, or else a place.
    std::map<std::pair<int, Place>, std::map<ContactField, QString>> addresses;
    for (const ContactColumn& column : columns) {
        const QString text = row.value(column.position);
        if (text.isEmpty()) {
            continue;
        }
        const bool isLabelled = column.labelPosition >= 0;
        const QStringList label = titleWords(row.value(column.labelPosition));
        const FieldKey key{column.key.field, isLabelled ? placeFrom(label) : column.key.place};
        if (column.isFullName) {
            contact.setFullName(text);
        } else if (key.field >= ContactField::Street && key.field <= ContactField::Country) {
            QString& part = addresses[{column.labelPosition, key.place}][key.field];
            part += part.isEmpty() ? text : u'\n' + text;
        } else if (!isLabelled) {
            contact.add(key, text);
        } else {
            for (const QStringView value : QStringView(text).tokenize(u":::")) {
                if (key.field == ContactField::Phone) {
                    contact.addNumber(label, value.trimmed().toString());
                } else {
                    contact.add(key, value.trimmed().toString());
                }
            }
        }
    }
    for (const auto& [group, parts] : addresses) {
        contact.addAddress(group.second, parts);
    }
}

} // namespace

bool isContactCsv(InputFile& file) {
    return findContactTable(file).has_value();
}

void readContactCsv(InputFile& file, const Sink<Contact>& sink) {
    std::optional<CsvReader> table = findContactTable(file);
    if (!table) {
        file.refuse(Error::ErrNotSupported, 0, Formats::tr("this is no list of contacts"));
    }
    const std::vector<ContactColumn> columns = columnsFrom(table->row());
    LossWatch losses(file, table->row(), columns);
    while (table->next()) {
        losses.check(table->row(), table->line());
        ContactBuilder contact(file, table->line());
        addRow(contact, table->row(), columns);
        contact.finish(sink);
    }
}

QByteArray contactCsvHeader() {
    QByteArrayList titles;
    for (const FieldKey key : FieldKey::all()) {
        titles.append(key.name().toUtf8());
    }
    return csvHeader(titles);
}

QByteArray contactCsvRow(const Contact& contact) {
    QByteArrayList cells;
    for (const FieldKey key : FieldKey::all()) {
        cells.append(csvText(exportedText(contact, key)));
    }
    return csvRow(cells);
}

} // namespace mshell

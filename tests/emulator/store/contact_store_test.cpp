#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

using Ids = QList<RecordId>;

QString namesOf(const auto& fields) {
    QStringList names;
    for (const auto& field : fields) {
        names.append(field.first.name());
    }
    return names.join(' ');
}

} // namespace

class ContactStoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void returnsNamesFirstAndFiltersByKey() {
        StoredPhone phone;
        const Contact contact = contactWith({{"pict", QByteArray("\xff\0", 2)},
                                             {"LOC.Work", u"Bath"_qs},
                                             {"birth", 86400.5},
                                             {"loc.home", u"Ely"_qs},
                                             {"FName", u"Ila"_qs},
                                             {"name", u"Quill"_qs}});
        const RecordId id = phone.contacts.add(contact);
        QVERIFY(phone.contacts.get(id) == contact);
        QCOMPARE(namesOf(phone.contacts.get(id)), "name fname loc.home loc.work birth pict");
        QCOMPARE(namesOf(phone.contacts.get(id, QStringList{"loc", "fname", "fax"})), "fname loc.home loc.work");
        QCOMPARE(namesOf(phone.contacts.get(id, QStringList{".work"})), "loc.work");
    }

    void refusesUnknownKeysAndTooManyOfThem() {
        for (const QString name : {"shoe", "", ".home", "name.home", "cell.", "cell.car"}) {
            MSHELL_COMPARE_FAILURE(FieldKey::parse(name), "ErrBadName");
        }
        QCOMPARE(FieldKey::matching(QStringList(32, "name")).size(), 1U);
        MSHELL_COMPARE_FAILURE(FieldKey::matching(QStringList(33, "name")), "ErrArgument");
    }

    void labelsAreChosenByFieldOrBySuffix() {
        QCOMPARE(contactLabels().begin()->second, "Last name");
        QCOMPARE(namesOf(contactLabels(QStringList{"fax"})), "fax.home fax.work fax");
        QCOMPARE(contactLabels(QStringList{".work"}).begin()->second, "Tel. (business)");
        MSHELL_COMPARE_FAILURE(contactLabels(QStringList{"phone.work"}), "ErrBadName");
    }

    void setsAllFieldsOrNone() {
        StoredPhone phone;
        const RecordId id = phone.contacts.add(contactWith({{"name", u"Quill"_qs}, {"cell", u"07700 900123"_qs}}));
        MSHELL_COMPARE_FAILURE(
            phone.contacts.set(id, {{{ContactField::Name}, u"Vane"_qs}, {{ContactField::Birthday}, -1.0}}),
            "ErrArgument");
        QCOMPARE(phone.contacts.find("quill"), Ids{id});
        phone.contacts.set(id, {{{ContactField::Name}, u"Vane"_qs}, {{ContactField::Cell}, std::nullopt}});
        QVERIFY(phone.contacts.get(id) == contactWith({{"name", u"Vane"_qs}}));
        QCOMPARE(phone.contacts.find("quill") + phone.contacts.findNumber("07700900123"), Ids{});
    }

    void givesNoIdTwiceButRestoresOne() {
        StoredPhone phone;
        const Contact contact = contactWith({{"name", u"Quill"_qs}});
        const RecordId id = phone.contacts.add(contact);
        phone.contacts.remove(id);
        MSHELL_COMPARE_FAILURE(phone.contacts.get(id), "ErrNotFound");
        MSHELL_COMPARE_FAILURE(phone.contacts.remove(id), "ErrNotFound");
        MSHELL_COMPARE_FAILURE(phone.contacts.set(id, {}), "ErrNotFound");
        QVERIFY(phone.contacts.add({}) > id);
        phone.contacts.restore(id, contact);
        QCOMPARE(phone.contacts.find("q"), Ids{id});
    }

    void findsTheStartsOfWordsInAnyCase() {
        StoredPhone phone;
        const RecordId a = phone.contacts.add(
            contactWith({{"name", u"O'Großmü"_qs}, {"fname", u"Mary-Ila"_qs}, {"loc.work", u"Bath"_qs}}));
        const RecordId b = phone.contacts.add(contactWith({{"name", u"Жук"_qs}, {"fname", u"Marlo"_qs}}));
        QCOMPARE(phone.contacts.find("mar"), (Ids{a, b}));
        QCOMPARE(phone.contacts.find("I. GROSSMU\u0308"), Ids{a});
        QCOMPARE(phone.contacts.find("жУ"), Ids{b});
        QCOMPARE(phone.contacts.find("ary") + phone.contacts.find("bath") + phone.contacts.find("ila жук"), Ids{});
        QCOMPARE(phone.contacts.find("bath", {"loc"}), Ids{a});
        QCOMPARE(phone.contacts.find("mar", {"name"}), Ids{});
        QCOMPARE(phone.contacts.find(" % "), (Ids{a, b}));
    }

    void sortsAsADictionaryDoesByEachKeyInTurn() {
        StoredPhone phone;
        phone.contacts.add(contactWith({{"name", u"Zorn"_qs}}));
        phone.contacts.add(contactWith({{"name", u"Äpfel"_qs}, {"birth", 100.0}}));
        phone.contacts.add(contactWith({{"name", u"Äpfel"_qs}, {"birth", 20.0}}));
        phone.contacts.add(contactWith({{"fname", u"Ila"_qs}}));
        QCOMPARE(phone.contacts.find({}, {}, {"name"}), (Ids{4, 2, 3, 1}));
        QCOMPARE(phone.contacts.find({}, {}, {"name", "birth"}), (Ids{4, 3, 2, 1}));
    }

    void findsNumbersByTheirLastDigits() {
        StoredPhone phone;
        const RecordId a =
            phone.contacts.add(contactWith({{"cell.home", u"+44 7700 900-123"_qs}, {"fax", u"07700900123"_qs}}));
        const RecordId b =
            phone.contacts.add(contactWith({{"phone", u"123"_qs}, {"note", u"07700900123"_qs}, {"pager", u"none"_qs}}));
        QCOMPARE(phone.contacts.findNumber("(07700) 900123"), Ids{a});
        QCOMPARE(phone.contacts.findNumber("10900123", 7), Ids{a});
        QCOMPARE(phone.contacts.findNumber("10900123") + phone.contacts.findNumber("Bank"), Ids{});
        QCOMPARE(phone.contacts.findNumber("123"), Ids{b});
        MSHELL_COMPARE_FAILURE(phone.contacts.findNumber("1234567", 6), "ExcValueOutOfRange");
    }

    void knowsWhatChangedSinceAMoment() {
        StoredPhone phone;
        const RecordId id = phone.contacts.add({});
        phone.contacts.add({});
        phone.clock.advance(std::chrono::seconds(5));
        phone.contacts.set(id, {{{ContactField::Name}, u"Vane"_qs}});
        QCOMPARE(phone.contacts.modifiedSince(phone.clock.utc()), Ids{id});
    }

    void ownCardSurvivesEditsAndGoesWithItsContact() {
        StoredPhone phone;
        const RecordId id = phone.contacts.add({});
        QVERIFY(!phone.contacts.setOwn(id));
        MSHELL_COMPARE_FAILURE(phone.contacts.setOwn(99), "ErrNotFound");
        phone.contacts.set(id, {{{ContactField::Name}, u"Vane"_qs}});
        QVERIFY(phone.contacts.own() == id);
        phone.contacts.remove(id);
        QVERIFY(!phone.contacts.own());
    }
};

MSHELL_TEST(ContactStoreTest)
#include "contact_store_test.moc"

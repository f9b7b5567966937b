#include "app/ide/panels/contacts/contact_model.h"
#include "interpreter/library/calendar.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/ide/panels/panel_rig.h"
#include "tests/support/registry.h"

#include <QPointer>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// Ila Quill has the id 1, and is selected when the panel opens.
void addIlaAndOdo(const PhoneStores& stores) {
    stores.contacts.add(cardWith({{"fname", "Ila"}, {"name", "Quill"}, {"cell", "+44 7700 900001"}}));
    stores.contacts.add(cardWith({{"fname", "Odo"}, {"loc.home", "Zürich"}}));
}

struct ContactsRig : PanelRig<ContactsPanel> {
    using PanelRig::PanelRig;

    QString shown(const QString& key) const { return find<QLineEdit>("contact." + key).text(); }
    QString stored(const QString& key) const { return textOf(contacts.get(1), FieldKey::parse(key)); }
    void setAsScript(const QString& key, const QString& text) const { contacts.set(1, {{FieldKey::parse(key), text}}); }
    QString discrepancy() const { return find<QLabel>("discrepancy").text(); }
};

} // namespace

class ContactsPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTypedContactIsThereForScriptsAndTheirsShow() {
        const Ide ide;
        ide.press(Qt::Key_4, Qt::AltModifier);
        QTRY_VERIFY(ide.find("contactTable").hasFocus());
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Insert);
        QTest::keyClicks(QApplication::focusWidget(), "Xaver");
        ide.editor().setFocus();
        ide.run(R"(use contacts; contacts.set(contacts.find("Xaver")[0], ["name": "Yew"]))");
        QTRY_COMPARE(ide.find<QLineEdit>("contact.name").text(), "Yew");
    }

    void theFormIsFilledByKeyboardAndTheListFollows() {
        const ContactsRig rig(addIlaAndOdo);
        rig.click("add");
        for (const char* text : {"Ada", "Wren", "123"}) {
            rig.type(text);
            rig.press(Qt::Key_Tab);
        }
        QVERIFY(rig.contacts.get(3) == cardWith({{"fname", "Ada"}, {"name", "Wren"}, {"cell", "123"}}));
        QCOMPARE(rig.column(ContactModel::Name), "Ada Wren|Ila Quill|Odo");
        rig.fill("contact.fname", "Pia");
        QCOMPARE(rig.column(ContactModel::Name), "Ila Quill|Odo|Pia Wren");
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>{3});
    }

    void everyFieldCanBeAddedAndEmptied() {
        const ContactsRig rig(addIlaAndOdo);
        rig.clickCell(1, ContactModel::Name);
        for (const FieldKey key : FieldKey::all()) {
            if (key.field != ContactField::Picture && key.field != ContactField::Birthday) {
                rig.find<QAction>("add." + key.name()).trigger();
                rig.press(Qt::Key_A, Qt::ControlModifier);
                rig.type("x");
                QCOMPARE(textOf(rig.contacts.get(2), key), "x");
                rig.press(Qt::Key_Backspace);
            }
        }
        QVERIFY(rig.contacts.get(2).empty());
    }

    void aStretchOfTypingIsOneStep() {
        const ContactsRig rig(addIlaAndOdo);
        rig.fill("contact.name", "Reed");
        rig.fill("contact.company", "Kiln");
        rig.undo();
        QTRY_COMPARE(rig.shown("company"), "");
        QCOMPARE(rig.stored("name"), "Reed");
        rig.undo();
        QTRY_COMPARE(rig.shown("name"), "Quill");
        rig.redo();
        QCOMPARE(rig.stored("name"), "Reed");
    }

    void aScriptDoesNotDisturbTyping() {
        const ContactsRig rig(addIlaAndOdo);
        rig.fill("contact.name", "Re");
        rig.setAsScript("name", "Script");
        rig.setAsScript("url.work", "example.org");
        QTRY_VERIFY(rig.discrepancy().contains("Script"));
        QCOMPARE(rig.shown("url.work"), "example.org");
        rig.type("ed");
        QCOMPARE(rig.stored("name"), "Reed");
        QCOMPARE(rig.stored("url.work"), "example.org");
        QCOMPARE(rig.discrepancy(), "");

        rig.setAsScript("name", "Last");
        rig.press(Qt::Key_Tab);
        QTRY_COMPARE(rig.shown("name"), "Last");
    }

    void undoLeavesAFieldThatAScriptChanged() {
        const ContactsRig rig(addIlaAndOdo);
        rig.fill("contact.name", "Reed");
        rig.setAsScript("name", "Script");
        rig.undo();
        QCOMPARE(rig.stored("name"), "Script");
        QVERIFY(rig.notice().contains("left as it is"));
    }

    void aContactThatAScriptRemovesLeavesTheForm() {
        const ContactsRig rig(addIlaAndOdo);
        rig.fill("contact.name", "Re");
        const QPointer<QWidget> field = QApplication::focusWidget();
        rig.contacts.remove(1);
        QTest::keyClicks(field, "ed");
        QTRY_VERIFY(!field->isVisible());
        QCOMPARE(rig.contacts.ids(), QList<RecordId>{2});
        QCOMPARE(textOf(rig.contacts.get(2), {ContactField::Name}), "");
    }

    void onlyARealDayIsABirthday() {
        const ContactsRig rig(addIlaAndOdo);
        const FieldKey birthday{ContactField::Birthday};
        rig.fill("contact.birth", "1984-02-29");
        QCOMPARE(std::get<double>(rig.contacts.get(1).at(birthday)), secondsFromCivil({1984, 2, 29}));
        rig.fill("contact.birth", "1985-02-29");
        QVERIFY(rig.discrepancy().startsWith("Not saved"));
        rig.press(Qt::Key_Return);
        QCOMPARE(rig.shown("birth"), "1984-02-29");

        QTest::mouseClick(rig.find("contact.birth").findChild<QToolButton*>(), Qt::LeftButton);
        auto* days = QApplication::activePopupWidget()->findChild<QAbstractItemView*>();
        QTest::keyClick(days, Qt::Key_Right);
        QTest::keyClick(days, Qt::Key_Return);
        QCOMPARE(std::get<double>(rig.contacts.get(1).at(birthday)), secondsFromCivil({1984, 3, 1}));
    }

    void aDroppedImageBecomesAModestJpeg() {
        const ContactsRig rig(addIlaAndOdo);
        const Workspace folder;
        QImage image(2000, 1000, QImage::Format_ARGB32);
        image.fill(Qt::transparent);
        image.save(folder.path("face.png"));
        rig.drop({folder.path("face.png")});
        QTRY_VERIFY(rig.contacts.get(1).contains({ContactField::Picture}));
        const QImage kept =
            QImage::fromData(std::get<QByteArray>(rig.contacts.get(1).at({ContactField::Picture})), "JPEG");
        QCOMPARE(kept.size(), QSize(640, 320));
        QCOMPARE(kept.pixelColor(5, 5), QColor(Qt::white));

        rig.drop({folder.write("broken.jpg", "no picture")});
        QTRY_VERIFY(rig.notice().startsWith("broken.jpg cannot be read"));
        rig.undo();
        QVERIFY(!rig.contacts.get(1).contains({ContactField::Picture}));
    }

    void theOwnCardMovesAndComesBackWithItsContact() {
        const ContactsRig rig(addIlaAndOdo);
        rig.contacts.setOwn(2);
        QTest::mouseClick(&rig.find("ownCard"), Qt::LeftButton, {}, {8, 8});
        QCOMPARE(rig.column(ContactModel::Name), "Ila Quill (own card)|Odo");
        rig.clickCell(0, ContactModel::Name);
        rig.press(Qt::Key_Delete);
        QCOMPARE(rig.contacts.ids(), QList<RecordId>{2});
        rig.undo();
        QCOMPARE(rig.contacts.own(), 1);
        QCOMPARE(rig.view().selectedIds(), QList<RecordId>{1});
        rig.undo();
        QCOMPARE(rig.contacts.own(), 2);
    }

    void theSearchCoversAllTextAndSparesWhatIsEdited() {
        const ContactsRig rig(addIlaAndOdo);
        rig.fill("search", "7700900");
        QTRY_COMPARE(rig.column(ContactModel::Name), "Ila Quill");
        rig.fill("search", "zuri");
        rig.press(Qt::Key_Down);
        QCOMPARE(rig.column(ContactModel::Name), "Odo");
        rig.fill("contact.loc.home", "Bern");
        QCOMPARE(textOf(rig.contacts.get(2), FieldKey::parse(u"loc.home")), "Bern");
        rig.fill("search", "quill");
        QTRY_COMPARE(rig.column(ContactModel::Name), "Ila Quill");
    }
};

MSHELL_TEST(ContactsPanelTest)

#include "contacts_panel_test.moc"

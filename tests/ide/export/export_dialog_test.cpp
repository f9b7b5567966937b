#include "app/ide/export/export_dialog.h"
#include "app/ide/export/export_form.h"
#include "tests/app/export/obex_receiver.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>

using namespace mshell;
using namespace mshell::testing;

namespace {

constexpr int exportWait = 120'000;

/// Works an export dialog as a person does.
struct ExportUser {
    template <class Type>
    Type& find(const QString& name) const {
        return *dialog.findChild<Type*>(name);
    }

    void choose(const QString& name, const QString& entry) const {
        auto& box = find<QComboBox>(name);
        QTest::keyClick(&box, Qt::Key_Home);
        for (int step = 0; step < box.count() && !box.currentText().startsWith(entry); ++step) {
            QTest::keyClick(&box, Qt::Key_Down);
        }
    }

    void enterPlace(const QString& text) const {
        auto& place = find<QLineEdit>("place");
        QTest::keyClick(&place, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&place, text);
    }

    void toggle(const QString& name) const { QTest::keyClick(&find<QCheckBox>(name), Qt::Key_Space); }
    void click(const QString& name) const { QTest::mouseClick(&find<QPushButton>(name), Qt::LeftButton); }
    QString status() const { return find<QLabel>("exportStatus").text(); }

    /// Each with its action.
    QString files() const {
        QStringList rows;
        for (QTreeWidgetItemIterator row(&find<QTreeWidget>("files")); *row != nullptr; ++row) {
            rows << ((*row)->text(0) + u' ' + (*row)->text(3)).trimmed();
        }
        return rows.join(", ");
    }

    QStringList notes() const {
        QStringList texts;
        for (int row = 0; row < find<QListWidget>("notes").count(); ++row) {
            texts << find<QListWidget>("notes").item(row)->text();
        }
        return texts;
    }

    QDialog& dialog;
};

/// A script `main.m`, and all that outlasts a dialog.
struct ExportDesk : Workspace {
    explicit ExportDesk(const QByteArray& script) { write("main.m", script); }

    ExportUser open() {
        dialog = std::make_unique<ExportDialog>(path("main.m"), phone, settings, [this] { return drives; });
        dialog->show();
        return {*dialog};
    }

    Settings settings{path("../home")};
    Phone phone;
    QList<RemovableDrive> drives;
    std::unique_ptr<ExportDialog> dialog;
};

} // namespace

class ExportDialogTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWindowSavesTheScriptAndExportsIt() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("main.m", ""));
        ide.type("print 1");
        ide.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        const ExportUser user{ide.find<ExportDialog>()};
        user.enterPlace("card");
        QTest::keyClick(&user.find<QLineEdit>("place"), Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(ide.status(), "Exported 1 file to " + workspace.path("card") + ".", exportWait);
        QCOMPARE(workspace.read("card/documents/mShell/main.m"), "print 1");
        QTRY_VERIFY(ide.window.findChild<ExportDialog*>() == nullptr);
    }

    void aListingIsExportedWithoutTheSettingsOfM() {
        const Workspace workspace;
        const Ide ide;
        ide.open(workspace.write("game.lis", "10 CLS"));
        ide.choose("File", "Export to a Phone…");
        const ExportUser user{ide.find<ExportDialog>()};
        user.enterPlace("card");
        QTRY_VERIFY_WITH_TIMEOUT(user.notes().contains("It needs Mobile BASIC."), exportWait);
        QVERIFY(!user.find<QCheckBox>("properties").isEnabled());
        QTest::keyClick(&user.find<QLineEdit>("place"), Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(workspace.read("card/documents/mShell/game.lis"), "10 CLS", exportWait);
    }

    void anErrorStopsTheExportAndLeadsToItsPlace() {
        const Workspace workspace;
        const Ide ide;
        workspace.write("lib.mm", "\nprint y");
        ide.open(workspace.write("main.m", "use lib"));
        ide.choose("File", "Export to a Phone…");
        const ExportUser user{ide.find<ExportDialog>()};
        user.enterPlace("card");
        QTRY_VERIFY_WITH_TIMEOUT(!user.find<QPushButton>("export").isEnabled(), exportWait);
        QCOMPARE(user.notes(), QStringList{"lib.mm:2: `y` is never assigned"});
        auto& notes = user.find<QListWidget>("notes");
        doubleClickItem(notes, notes.model()->index(0, 0));
        QCOMPARE(ide.editor().displayName(), "lib.mm");
        QCOMPARE(ide.cursor(), QPoint(6, 1));
    }

    void thePreviewFollowsTheChoicesAndWritesNothing() {
        ExportDesk desk("use lib, graph\ngraph.save(\"a.png\")");
        desk.write("lib.mm", "");
        desk.write("a.png", "new");
        desk.write("card/documents/mShell/lib.mm", "");
        desk.write("card/documents/mShell/a.png", "old");
        const ExportUser user = desk.open();
        QCOMPARE(user.files(), "main.m, lib.mm, a.png");
        QCOMPARE(user.notes(), QStringList({"WriteDoc: graph.save at main.m:2", "It needs m 1.17."}));
        QVERIFY(!user.find<QPushButton>("export").isEnabled());

        user.enterPlace("card");
        user.choose("model", "UIQ");
        user.toggle("properties");
        user.toggle("autostart");
        QTRY_COMPARE_WITH_TIMEOUT(user.files(), "main.m add, lib.mm unchanged, a.png replace, mShell.prp add",
                                  exportWait);
        QVERIFY(user.notes().first().startsWith("main.m:2: graph.save: Sony Ericsson"));
        QCOMPARE(user.notes().last(), "mShell.prp will have: perms=2 autogo=main onboot=yes");
        QCOMPARE(desk.read("card/documents/mShell/main.m"), "(missing)");
    }

    void itAsksBeforeItReplacesAFile() {
        ExportDesk desk("print 2");
        desk.write("card/documents/mShell/main.m", "print 1");
        const ExportUser user = desk.open();
        user.enterPlace("card");
        QString question;
        answerWith(QMessageBox::No, question);
        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(user.status(), "The export was cancelled.", exportWait);
        QVERIFY(question.endsWith("documents/mShell/main.m is there with other content"));
        QCOMPARE(desk.read("card/documents/mShell/main.m"), "print 1");

        answerWith(QMessageBox::Yes, question);
        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(desk.dialog->result(), int{QDialog::Accepted}, exportWait);
        QCOMPARE(desk.read("card/documents/mShell/main.m"), "print 2");
    }

    void theChoicesAreExportedAndRemembered() {
        ExportDesk desk("use io\nio.create(date()); print \"log.txt\"");
        desk.write("log.txt", "");
        const ExportUser user = desk.open();
        auto& files = user.find<QTreeWidget>("files");
        clickItem(files, files.model()->index(1, 0));
        QTest::keyClick(&files, Qt::Key_Space);
        desk.dialog->findChild<ExportForm*>()->addExtras({desk.write("a.gif", "a"), desk.write("b.gif", "b")});
        auto& extras = user.find<QListWidget>("extras");
        clickItem(extras, extras.model()->index(0, 0));
        user.click("remove");
        user.toggle("properties");
        user.toggle("uncertain");
        user.choose("encoding", "UTF-16BE");
        user.enterPlace("card");
        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(desk.dialog->result(), int{QDialog::Accepted}, exportWait);
        QCOMPARE(QDir(desk.path("card/documents/mShell")).entryList(QDir::Files), QStringList({"b.gif", "main.m"}));
        QCOMPARE(desk.read("card/system/apps/mShell/mShell.prp"), "perms=66\r\nencoding=utf-16be\r\n");

        const ExportUser again = desk.open();
        QTRY_COMPARE_WITH_TIMEOUT(
            again.files(), "main.m unchanged, log.txt leave out, b.gif unchanged, mShell.prp unchanged", exportWait);
    }

    void aCardIsOfferedWhenItIsMounted() {
        ExportDesk desk("print 1");
        const ExportUser user = desk.open();
        QVERIFY(!user.find<QComboBox>("cards").isEnabled());
        desk.drives = {{desk.path("mmc"), "MMC", 1024}};
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QComboBox>("cards").isEnabled(), exportWait);
        user.choose("cards", "MMC");
        QCOMPARE(user.find<QLineEdit>("place").text(), desk.path("mmc"));
    }

    void anArchiveGetsItsExtension() {
        ExportDesk desk("print 1");
        const ExportUser user = desk.open();
        user.choose("kind", "Zip");
        user.enterPlace("game");
        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(desk.dialog->result(), int{QDialog::Accepted}, exportWait);
        QVERIFY(desk.read("game.zip").startsWith("PK"));
    }

    void aWrongAddressOrFolderIsExplained() {
        ExportDesk desk("print 1");
        const ExportUser user = desk.open();
        user.enterPlace("main.m");
        QTRY_VERIFY_WITH_TIMEOUT(user.status().endsWith("main.m: it is no folder"), exportWait);
        user.choose("kind", "Handset, by Bluetooth");
        user.enterPlace("<b>");
        QTRY_VERIFY_WITH_TIMEOUT(user.status().startsWith("`bt:<b>` is no handset"), exportWait);
        QVERIFY(!user.find<QPushButton>("export").isEnabled());
    }

    void escapeCancelsATransferAndItCanBeTriedAgain() {
        ObexReceiver receiver;
        const QByteArray script = "//" + QByteArray(40'000, 'x');
        ExportDesk desk(script);
        const ExportUser user = desk.open();
        user.choose("kind", "Handset, by TCP");
        user.enterPlace(receiver.address().mid(4));
        user.choose("drive", "E:");
        bool cancels = true;
        receiver.onPiece = [&](const QString& /*path*/) {
            if (std::exchange(cancels, false)) {
                QTest::keyClick(desk.dialog.get(), Qt::Key_Escape);
            }
            return ObexReceiver::Reaction::GoOn;
        };
        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(user.status(), "The export was cancelled. 0 of 1 files were sent.", exportWait);
        QVERIFY(desk.dialog->isVisible());
        QVERIFY(receiver.files.isEmpty());

        user.click("export");
        QTRY_COMPARE_WITH_TIMEOUT(desk.dialog->result(), int{QDialog::Accepted}, exportWait);
        QCOMPARE(receiver.files["E:/documents/mShell/main.m"], script);
    }
};

MSHELL_TEST(ExportDialogTest)

#include "export_dialog_test.moc"

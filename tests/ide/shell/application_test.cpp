#include "app/ide/application/properties_dialog.h"
#include "emulator/phone/permissions.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QLabel>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

PropertiesDialog& openProperties(const Ide& ide) {
    ide.choose("Phone", "Properties and Permissions…");
    return ide.find<PropertiesDialog>();
}

void retype(QWidget* field, const QString& text) {
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Backspace);
    QTest::keyClicks(field, text);
}

void writeProperties(const Ide& ide, const QByteArray& bytes) {
    ide.phone().files().writeWhole(PhonePath::application().child("mShell.prp"), bytes);
}

} // namespace

class ApplicationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDialogWritesWhatWasChangedAndKeepsTheRest() {
        const Ide ide;
        writeProperties(ide, "#mine\r\nperms=511\r\nkeep=Y\r\nautogo=old\r\n");
        PropertiesDialog& dialog = openProperties(ide);
        retype(dialog.findChild<QWidget*>("autogo"), "");
        QTest::keyClick(dialog.findChild<QWidget*>("onboot"), Qt::Key_End);
        QTest::keyClick(dialog.findChild<QWidget*>("smsctrl"), Qt::Key_Space);
        retype(dialog.findChild<QWidget*>("smskey"), "mctl");
        QVERIFY(dialog.findChild<QLabel*>("smsWarning")->text().startsWith("Anybody"));
        QTest::keyClick(dialog.findChild<QWidget*>("fontSize"), Qt::Key_Up);
        retype(dialog.findChild<QWidget*>("bgcolor"), "#102030");
        QTest::keyClick(dialog.findChild<QWidget*>("CostComm"), Qt::Key_Space);
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(ide.phone().loadProperties().toBytes(),
                 "#mine\r\nperms=383\r\nkeep=Y\r\nonboot=restart\r\nsmsctrl=yes\r\nsmskey=mctl\r\n"
                 "mfont=Monospace,12,false,false\r\nbgcolor=#102030\r\n");
        QCOMPARE(ide.phone().permissions() & CostComm, 0U);
        QCOMPARE(ide.phone().screen().consoleStyle().background, QColor(0x102030));
    }

    void aBadValueKeepsTheDialogOpenAndCancelChangesNothing() {
        const Ide ide;
        const QByteArray before = ide.phone().loadProperties().toBytes();
        PropertiesDialog& dialog = openProperties(ide);
        retype(dialog.findChild<QWidget*>("autogo"), "track");
        retype(dialog.findChild<QWidget*>("fgcolor"), "plaid");
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(dialog.isVisible());
        QVERIFY(
            dialog.findChild<QLabel*>("trouble")->text().contains("`plaid` is no value for the property `fgcolor`"));
        QTest::keyClick(&dialog, Qt::Key_Escape);
        QCOMPARE(ide.phone().loadProperties().toBytes(), before);
    }

    void rebootStopsWhatRunsAndStartsTheScriptsOfAutogo() {
        const Workspace workspace;
        workspace.write("track.m", "print 'booted'; sleep(1e9)");
        const Ide ide;
        ide.open(workspace.write("main.m", "print 'by hand'; sleep(1e9)"));
        ide.press(Qt::Key_F5);
        QTRY_COMPARE(ide.console(), "by hand\n");
        writeProperties(ide, "onboot=once\r\nautogo=track\r\n");
        ide.choose("Phone", "Reboot");
        QTRY_COMPARE(ide.console(), "booted\n");
        QCOMPARE(ide.status(), "track is running.");
        QCOMPARE(ide.phone().scheduler().scripts().size(), 1U);
        ide.choose("Phone", "Run Short of Memory");
        QCOMPARE(ide.status(), "m has exited.");
    }

    void aRebootWithUnreadablePropertiesStopsNothing() {
        const Ide ide;
        ide.run("sleep(1e9)");
        writeProperties(ide, "perms=all\r\n");
        ide.choose("Phone", "Reboot");
        QVERIFY(ide.status().contains("`perms` must be a whole number"));
        QVERIFY(ide.controller().isRunning());
    }

    void compileErrorsShowHoweverAScriptWasStarted_data() {
        QTest::addColumn<QString>("way");
        for (const char* way : {"proc", "sms", "boot"}) {
            QTest::newRow(way) << way;
        }
    }

    void compileErrorsShowHoweverAScriptWasStarted() {
        QFETCH(QString, way);
        const Workspace workspace;
        workspace.write("faulty.m", "x=1\nx=");
        const Ide ide;
        ide.open(workspace.write("main.m", "use proc proc.run('faulty')"));
        writeProperties(ide, "smsctrl=y\r\nsmskey=m\r\nonboot=y\r\nautogo=faulty\r\n");
        ide.phone().reloadProperties();
        if (way == "proc") {
            ide.press(Qt::Key_F5);
        } else if (way == "sms") {
            ide.phone().post(event::Sms{"123", "m run faulty"});
        } else {
            ide.choose("Phone", "Reboot");
        }
        QTRY_COMPARE(ide.editor().displayName(), "faulty.m");
        QCOMPARE(ide.cursor().y(), 1);
    }
};

MSHELL_TEST(ApplicationTest)
#include "application_test.moc"

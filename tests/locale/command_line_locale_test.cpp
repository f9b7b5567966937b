#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell::testing;

namespace {

/// Its programs run under the locale of this test.
struct LocalWorkspace : Workspace {
    LocalWorkspace() {
        for (const char* name : {"LOCPATH", "LC_ALL"}) {
            setVariable(name, qEnvironmentVariable(name));
        }
    }
};

} // namespace

class CommandLineLocaleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QCOMPARE(LocalWorkspace().execute("locale", {"decimal_point"}).out, ",\n"); }

    void numbersHaveAPointAndNoGroups() {
        const Result result = LocalWorkspace().run(
            R"(print 1234567.5, num("2.25")*2, isnum(num("1e-3")), str(1234.5, 0, 2), 1/4, 1.5e300)", {},
            "--timeout 99.5");
        QCOMPARE(result.err, "");
        QCOMPARE(result.out, "1234567.5 4.5 true 1234.50 0.25 1.5E+300\n");
    }

    void theLetterIHasItsUsualCases() {
        const LocalWorkspace workspace;
        workspace.write("Mini.mm", "function i() return 1 end");
        workspace.write("list.ini", "found");
        const Result result = workspace.run(R"(use array, contacts, files, io, MINI
            print upper("title"), lower("TITLE"), index("FILE", "i", 0, true), MINI.i();
            print io.readln(io.open("LIST.INI")), files.scan("LI*.INI")[0];
            folded=array.new(0, true);
            folded["id"]=7;
            contacts.add(["name": "Iris"]);
            print folded["ID"], len(contacts.find("IRIS")), len(contacts.find("iris")))");
        QCOMPARE(result.err, "");
        QCOMPARE(result.out, "TITLE title 1 1\nfound list.ini\n7 1 1\n");
    }

    void basicAndFormatsKeepThePoint() {
        const LocalWorkspace workspace;
        workspace.write("sum.lis", "10 print val(\"1.25\")*2\n20 if 1 then print str$(1234.5)\n");
        QCOMPARE(workspace.mshell("run sum.lis").out, "2.5\n1234.5\n");
        QCOMPARE(workspace.run(R"(use io io.printf(io.stdout, "%.2f %g", 1234.5, 0.25))").out, "1234.50 0.25");
    }

    void answersAreReadWithAPoint() {
        const LocalWorkspace workspace;
        workspace.write("ask.m", R"(use ui print 2*ui.query("n", "", 0))");
        QCOMPARE(workspace.mshell("run ask.m", "1.25\n").out, "2.5\n");
    }

    void savedFilesAreTheSameAsInAnyLocale_data() {
        QTest::addColumn<QString>("command");
        QTest::newRow("cells.csv") << "phone export cells cells.csv";
        QTest::newRow("contacts.csv") << "phone export contacts contacts.csv";
        QTest::newRow("contacts.vcf") << "phone export contacts contacts.vcf";
        QTest::newRow("messages.xml") << "phone export messages messages.xml";
        QTest::newRow("saved") << "run save.m";
        QTest::newRow("dialog.png") << "run ask.m --scenario look.m --screenshot dialog.png";
    }

    void savedFilesAreTheSameAsInAnyLocale() {
        QFETCH(const QString, command);
        const auto savedIn = [&](const Workspace& workspace) {
            workspace.write("nick.vcf",
                            "BEGIN:VCARD\r\nVERSION:3.0\r\nN:Ilg;Ida\r\nNICKNAME:Idi\r\nBDAY:spring\r\nEND:VCARD\r\n");
            workspace.write("save.m", R"(use io, time f=io.create("saved"); io.writem(f, [0.5, 1234567]);
                io.println(f, 0.5, time.str(1e10, "YYYY-MM-DD hh:mm")); io.close(f))");
            workspace.write("ask.m", R"(use ui ui.form(["Amount": 1234.5, "Paid": true]))");
            workspace.write("look.m", "use sim sim.start()");
            const QString samples = MSHELL_SOURCE_DIR "/resources/phone/";
            const int status = workspace
                                   .execute(MSHELL_PROGRAM, {"phone", "import", "--phone", "p", "nick.vcf",
                                                             samples + "cells.csv", samples + "messages.xml"})
                                   .status +
                               workspace.mshell(command + " --phone p").status;
            return status == 0 ? workspace.read(QTest::currentDataTag()) : QByteArray();
        };
        const QByteArray usual = savedIn(Workspace());
        QVERIFY(usual.size() > 20);
        QCOMPARE(savedIn(LocalWorkspace()), usual);
    }

    void allScenariosAndExamplesPass() {
        const Result result = LocalWorkspace().execute(
            MSHELL_PROGRAM, {"test", MSHELL_SOURCE_DIR "/tests/scenarios", MSHELL_SOURCE_DIR "/resources/examples"});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QVERIFY(result.out.endsWith(" passed, 0 failed\n"));
    }
};

MSHELL_TEST(CommandLineLocaleTest)
#include "command_line_locale_test.moc"

#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

#include <sys/stat.h>

using namespace mshell::testing;

namespace {

/// Prints the tag of what each statement throws, or `ok`.
QByteArray trying(std::initializer_list<const char*> statements) {
    QByteArray script = "use io, files; s='';\n";
    for (const char* statement : statements) {
        script += QByteArray("try ") + statement + "; s+='ok ' catch e by s+=split(e, ':')[0]+' ' end;\n";
    }
    return script + "print trim(s)";
}

} // namespace

/// What scripts can reach of the host, and how a phone folder is kept.
class DrivesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void linksAreFollowedOnlyInsideTheFolder() {
        const Workspace workspace;
        workspace.write("inside.txt", "inside");
        workspace.write(".hidden", "private");
        QFile::link(workspace.write("../private/file.mm", "print 'private'"), workspace.path("out.mm"));
        QFile::link("../private", workspace.path("folder"));
        QFile::link("../private/new.txt", workspace.path("dangling"));
        QFile::link(".hidden", workspace.path("dotted"));
        QFile::link("inside.txt", workspace.path("near"));
        QVERIFY(mkfifo(qPrintable(workspace.path("pipe")), 0600) == 0);

        QCOMPARE(workspace.run("use io, files, try out print files.scan('*', 0, 0), io.readln(io.open('near'))").out,
                 "[inside.txt,main.m,near] inside\n");
        QCOMPARE(workspace
                     .run(trying({"io.open('out.mm')", "io.open('folder/file.mm')", "io.open('pipe')",
                                  "io.create('out.mm')", "io.create('dangling')", "io.create('.hidden')",
                                  "files.mkdir('.git/hooks', true)", "files.rename('near', '.new')"}))
                     .out,
                 "ErrNotFound ErrPathNotFound ErrNotFound ErrAccessDenied ErrAccessDenied ErrAccessDenied "
                 "ErrAccessDenied ErrAccessDenied\n");
        QCOMPARE(QDir(workspace.path("../private")).entryList(QDir::Files), QStringList{"file.mm"});
        QCOMPARE(workspace.read("../private/file.mm"), "print 'private'");
    }

    void dotEntriesCannotBeCarriedInOrOut() {
        const Workspace workspace;
        workspace.write("sub/.git/config", "private");
        workspace.write("sub/file", "");
        QCOMPARE(workspace
                     .run(trying({"files.rename('sub', 'c:/sub')", "files.rmdir('sub', true)",
                                  "files.mkdir('e:/x/.git', true); io.close(io.create('e:/x/.git/hook'))",
                                  "files.rename('e:/x', 'x')", "files.copy('e:/x/*', 'y', true)",
                                  "files.rename('c:/documents', 'c:/d')"}))
                     .out,
                 "ErrInUse ErrInUse ok ErrAccessDenied ErrAccessDenied ErrAccessDenied\n");
        QCOMPARE(QDir(workspace.path(".")).entryList(QDir::Dirs | QDir::NoDotAndDotDot), QStringList{"sub"});
        QVERIFY(QFile::exists(workspace.path("sub/file")));
    }

    void oddNamesAreRefused() {
        QCOMPARE(Workspace()
                     .run(trying({"io.create('a'+char(0)+'b')", "io.create('a:b:c')", "io.create('a*')",
                                  "io.create(char(0xd800))", "io.create(str(1, 300))", "io.create('z:/a')"}))
                     .out,
                 "ErrBadName ErrBadName ErrBadName ErrBadName ErrBadName ErrAccessDenied\n");
    }

    void theHomeFolderIsNeverTheDocumentFolder() {
        const Workspace workspace;
        workspace.write("../home/lib.mm", "n=1");
        workspace.write("../home/main.m", "use files, lib print files.scan('*'), lib.n");
        const Result result = workspace.mshell("run ../home/main.m");
        QCOMPARE(result.out, "[] 1\n");
        QVERIFY(result.err.startsWith("note: "));
    }

    void movingLosesNoFileToCaseTwinsOrLinks() {
        const Workspace workspace;
        workspace.write("twins/a.txt", "one");
        workspace.write("twins/A.txt", "two");
        workspace.write("linked/a.txt", "three");
        QFile::link("a.txt", workspace.path("linked/b.txt"));
        QCOMPARE(workspace
                     .run(trying({"files.mkdir('to')", "files.move('twins/*', 'to')", "files.rename('twins', 'e:/t')",
                                  "files.move('linked/*', 'to')"}))
                     .out,
                 "ok ErrAlreadyExists ErrAlreadyExists ok\n");
        QCOMPARE(workspace.read("twins/a.txt") + workspace.read("twins/A.txt") + workspace.read("to/b.txt"),
                 "onetwothree");
    }

    void streamsOnOneFileSeeEachOther() {
        QCOMPARE(
            Workspace()
                .run("use io a=io.append('l'); b=io.append('l'); io.write(a, 'abc'); io.write(b, 'd');"
                     "r=io.open('l'); print io.read(r, 1); io.write(io.open('l', true), 'XY'); print io.read(r, 9)")
                .out,
            "a\nYcd\n");
    }

    void aFileKeepsATimeThatTheHostCannot() {
        QCOMPARE(Workspace()
                     .run("use io, files, time io.close(io.create('f')); files.time('f', time.num('1800-01-01'));"
                          "print time.str(files.time('f')); f=io.append('f'); io.write(f, 'x'); io.close(f);"
                          "print time.str(files.time('f'))")
                     .out,
                 "1800-01-01 00:00:00\n2005-03-14 18:28:15\n");
    }

    void propertiesAreNeitherGuessedNorLost() {
        const Workspace workspace;
        const QString path = "../phone/C/system/apps/mShell/mShell.prp";
        workspace.run("",
                      "use sim, io, system io.writeln(io.create(system.appdir+'mShell.prp'), 'smskey=k'); sim.perms(1)",
                      "--phone ../phone");
        QCOMPARE(workspace.read(path), "smskey=k\r\nperms=1\r\n");
        QVERIFY(workspace.run("", "use sim sim.prop('smskey', char(0))", "--phone ../phone").err.contains("no value"));
        workspace.write(path, "perms=1 # read only");
        QVERIFY(workspace.run("", {}, "--phone ../phone").err.contains("`perms` must be a whole number"));
        workspace.write("../phone/phone.db", "");
        QVERIFY(workspace.run("", {}, "--phone ../phone").err.contains("phone.db is damaged"));
    }

    void aPhoneFolderAmongTheDocumentsIsNotOneOfThem() {
        QCOMPARE(Workspace().run("use files print files.scan('*', 0, 0)", {}, "--phone .").out, "[main.m]\n");
        QCOMPARE(Workspace().run("use files print files.exists('phone/phone.db')", {}, "--phone phone").out, "false\n");
    }

    void attributesAndPropertiesMoveWithThePhoneFolder() {
        const Workspace workspace;
        workspace.run("use io, files files.mkdir('e:/a'); io.close(io.create('e:/a/f')); files.attr('e:/a/f', 3);"
                      "files.rename('e:/a', 'e:/B')",
                      "use sim sim.perms(255-128)", "--phone ../first");
        QVERIFY(QDir().rename(workspace.path("../first"), workspace.path("../second")));
        const Result result =
            workspace.run("use files, sms print files.attr('E:/b/F'); sms.send('1', 'x')", {}, "--phone ../second");
        QCOMPARE(result.out, "3\n");
        QVERIFY(result.err.contains("does not grant CostComm"));
    }

    void aPhoneInUseIsRefusedAndOpensWholeAfterAKill() {
        const Workspace workspace;
        workspace.write("writer.m",
                        "use contacts while true do print contacts.add(['name':'N', 'cell':'1234567']) end");
        QProcess writer;
        workspace.start(writer, "run writer.m --phone ../phone");
        QVERIFY(writer.waitForReadyRead());
        const Result refused = workspace.run("print 1", {}, "--phone ../phone");
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.err.contains("in use"));

        writer.kill();
        QVERIFY(writer.waitForFinished());
        const QByteArray added = QByteArray::number(writer.readAllStandardOutput().count('\n'));
        QCOMPARE(workspace
                     .run("use contacts all=contacts.find(); print len(all)>=" + added +
                              ", equal(all, contacts.findnr('1234567'))",
                          {}, "--phone ../phone")
                     .out,
                 "true true\n");
    }

    void aDamagedPhoneIsLeftUntouched() {
        const Workspace workspace;
        const QByteArray junk(5000, 'x');
        workspace.write("../phone/phone.db", junk);
        const Result result = workspace.run("print 1", {}, "--phone ../phone");
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.contains("phone.db"), qPrintable(result.err));
        QCOMPARE(workspace.read("../phone/phone.db"), junk);
        QCOMPARE(QDir(workspace.path("../phone")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList{"phone.db"});
    }

    void importsAreAllOrNothingAndExportsReadBack() {
        const Workspace workspace;
        workspace.write("one.vcf", "BEGIN:VCARD\nVERSION:3.0\nN:Example;Eve\nEND:VCARD\n");
        workspace.write("notes.txt", "Nothing of the kind.");
        const Result refused = workspace.mshell("phone import one.vcf notes.txt --phone ../a");
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.err.contains("notes.txt"));
        QVERIFY(workspace.mshell("phone import one.vcf --phone ../a").err.contains("added 1 contact"));
        QCOMPARE(workspace.mshell("phone export contacts out.csv --phone ../a").err, "out.csv: wrote 1 contact\n");
        QVERIFY(
            workspace.mshell("phone import out.csv --phone ../a").err.contains("added 0 contacts, 1 already there"));
    }
};

MSHELL_TEST(DrivesTest)

#include "drives_test.moc"

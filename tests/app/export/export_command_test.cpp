#include "emulator/phone/script_loader.h"
#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>

#include <zip.h>

using namespace mshell;
using namespace mshell::testing;

namespace {

using FileTree = QMap<QString, QByteArray>;

/// With hidden files, and with empty folders too.
FileTree treeOf(const Workspace& workspace, const QString& folder) {
    FileTree tree;
    const QDir root(workspace.path(folder));
    for (QDirIterator entries(root.path(), Drives::everything, QDirIterator::Subdirectories); entries.hasNext();) {
        const QFileInfo entry = entries.nextFileInfo();
        const QString name = root.relativeFilePath(entry.filePath());
        if (!entry.isDir() || QDir(entry.filePath()).isEmpty(Drives::everything)) {
            tree[name] = workspace.read(folder + u'/' + name);
        }
    }
    return tree;
}

FileTree entriesOfZip(const QString& path) {
    FileTree tree;
    zip_t* archive = zip_open(qPrintable(path), ZIP_RDONLY | ZIP_CHECKCONS, nullptr);
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        QByteArray bytes(1024, 0);
        zip_file_t* entry = zip_fopen_index(archive, index, 0);
        bytes.resize(zip_fread(entry, bytes.data(), bytes.size()));
        zip_fclose(entry);
        tree[zip_get_name(archive, index, ZIP_FL_ENC_STRICT)] = bytes;
    }
    zip_discard(archive);
    return tree;
}

} // namespace

class ExportCommandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theReportTellsFilesPermissionsAndLimits() {
        const Workspace workspace;
        workspace.write("main.m", "use lib, io, graph\nio.open(\"a.txt\");\ngraph.save(lib.name()) // ü");
        workspace.write("lib.mm", "function name() return date() end");
        workspace.write("a.txt", "data");
        const Result result = workspace.mshell("export main.m --to card --model uiq --target 1.17 --autostart");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.out, "");
        QCOMPARE(result.err,
                 "main.m:3:1: warning: graph.save: Sony Ericsson phones throw ErrNotSupported for a PNG file\n"
                 "    graph.save(lib.name()) // ü\n"
                 "    ^~~~~~~~~~\n"
                 "main.m needs m 1.17.\n"
                 "Files:\n"
                 "  add       documents/mShell/main.m (script, UTF-8 with BOM)\n"
                 "  add       documents/mShell/lib.mm (module, ASCII)\n"
                 "  add       documents/mShell/a.txt (data)\n"
                 "  add       system/apps/mShell/mShell.prp (perms=3 autogo=main onboot=yes encoding=bom)\n"
                 "Permissions:\n"
                 "  ReadDoc   io.open at main.m:2\n"
                 "  WriteDoc  graph.save at main.m:3\n"
                 "  WriteAll  only if graph.save at main.m:3 gets a path outside the document folder\n"
                 "Exported 4 files to card.\n");
    }

    void anExampleRunsFromItsExportAloneWithItsReportedPermissions_data() {
        QTest::addColumn<QString>("name");
        for (const QString& file : QDir(MSHELL_SOURCE_DIR "/resources/examples").entryList({"*.m"})) {
            if (!ScriptLoader::isScenario(file)) {
                QTest::newRow(qPrintable(file)) << ScriptLoader::nameOf(file);
            }
        }
    }

    void anExampleRunsFromItsExportAloneWithItsReportedPermissions() {
        QFETCH(QString, name);
        const Workspace workspace;
        const QString script = MSHELL_SOURCE_DIR "/resources/examples/" + name + ".m";
        QVERIFY(QDir().mkpath(workspace.path("phone")));
        workspace.write("nothing.m", "");
        QCOMPARE(workspace.mshell("run nothing.m --phone phone").status, 0);
        const Result exported = workspace.mshell(QString("export \"%1\" --to phone/C --prp").arg(script));
        QVERIFY2(exported.status == 0, qPrintable(exported.err));
        QVERIFY(treeOf(workspace, "phone/C").keys().filter(QRegularExpression("_(test|demo)")).isEmpty());

        workspace.write("play.m", R"(use sim
            sim.start(); sim.wait(3000); sim.cell(["cid": 7]); sim.sms("+447700900123", "where"); sim.wait(3000);
            print sim.running(), sim.console(), len(sim.sent()), sim.dialog()=null)");
        const Result original = workspace.mshell(QString("run \"%1\" --scenario play.m").arg(script));
        const Result copy =
            workspace.mshell(QString("run phone/C/documents/mShell/%1.m --phone phone --scenario play.m").arg(name));
        QCOMPARE(copy.err, "");
        QCOMPARE(copy.status, 0);
        QCOMPARE(copy.out, original.out);
    }

    void whatDoesNotCompileIsNotWritten() {
        const Workspace workspace;
        workspace.write("main.m", "use lib");
        workspace.write("lib.mm", "\nprint y");
        const Result result = workspace.mshell("export main.m --to card");
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.startsWith("lib.mm:2:7: error: "), qPrintable(result.err));
        QVERIFY(!QFileInfo::exists(workspace.path("card")));
    }

    void aDryRunWritesNothing() {
        const Workspace workspace;
        workspace.write("main.m", "print 1");
        for (const QString destination : {"card", "a.zip"}) {
            const Result result = workspace.mshell("export main.m --dry-run --to " + destination);
            QCOMPARE(result.status, 0);
            QVERIFY(result.err.contains("add       documents/mShell/main.m"));
        }
        QCOMPARE(treeOf(workspace, ".").keys(), QStringList{"main.m"});
    }

    void aDifferentFileIsReplacedOnlyByForce() {
        const Workspace workspace;
        workspace.write("main.m", "print \"a.txt\"");
        workspace.write("a.txt", "new");
        workspace.write("card/Documents/MSHELL/A.TXT", "old");
        const Result refused = workspace.mshell("export main.m --to card");
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.err.contains("documents/mShell/a.txt is there with other content"), qPrintable(refused.err));
        QCOMPARE(treeOf(workspace, "card"), (FileTree{{"Documents/MSHELL/A.TXT", "old"}}));

        QCOMPARE(workspace.mshell("export main.m --to card --force").status, 0);
        QCOMPARE(treeOf(workspace, "card"),
                 (FileTree{{"Documents/MSHELL/a.txt", "new"}, {"Documents/MSHELL/main.m", "print \"a.txt\""}}));
        QVERIFY(workspace.mshell("export main.m --to card").err.endsWith("card is up to date.\n"));
    }

    void aFailureLeavesTheDestinationAsItWas() {
        Workspace workspace;
        workspace.write("main.m", "print 1");
        QCOMPARE(workspace.mshell("export main.m --to out/card").status, 0);
        QCOMPARE(workspace.mshell("export main.m --to out/a.zip").status, 0);
        const FileTree before = treeOf(workspace, "out");

        QByteArray noise(1 << 18, 0);
        QRandomGenerator random(1);
        std::generate(noise.begin(), noise.end(), [&random] { return static_cast<char>(random.generate()); });
        workspace.write("main.m", R"(print "a/big.dat", "b/small.dat")");
        workspace.write("a/big.dat", noise);
        workspace.write("b/small.dat", "1");
        workspace.limitFileSize(64 << 10);
        for (const QString destination : {"out/card", "out/new", "out/a.zip", "out/new.zip"}) {
            const Result result = workspace.mshell("export main.m --force --to " + destination);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains("mshell: cannot write " + destination), qPrintable(result.err));
            QCOMPARE(treeOf(workspace, "out"), before);
        }
    }

    void whatStandsInTheWayIsNamed() {
        const Workspace workspace;
        workspace.write("main.m", "print 1");
        workspace.write("one/documents", "a file");
        workspace.write("two/documents/mShell/main.m/inside", "a file");
        workspace.write("three/system/apps/mShell/mShell.prp", "perms=all");
        const QMap<QString, QString> messages{
            {"one", "cannot write into one/documents: it is no folder"},
            {"two", "cannot write two/documents/mShell/main.m: it is a folder"},
            {"three", "cannot merge system/apps/mShell/mShell.prp: `perms` must be a whole number"},
            {"none/a.zip", "there is no folder none"}};
        const FileTree before = treeOf(workspace, ".");
        for (const auto& [destination, message] : messages.asKeyValueRange()) {
            const Result result = workspace.mshell("export main.m --force --prp --to " + destination);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(message), qPrintable(result.err));
        }
        QCOMPARE(treeOf(workspace, "."), before);
    }

    void anArchiveIsUpdatedAndKeepsItsOtherEntries() {
        const Workspace workspace;
        workspace.write("größe.m", "print 0");
        workspace.write("main.m", "print 1");
        QCOMPARE(workspace.mshell("export größe.m --to a.ZIP --grant ReadApp").status, 0);
        QCOMPARE(workspace.mshell("export main.m --to a.ZIP").status, 0);
        workspace.write("main.m", "print 2");
        QCOMPARE(workspace.mshell("export main.m --to a.ZIP").status, 2);
        QCOMPARE(workspace.mshell("export main.m --to a.ZIP --force --grant readdoc,CostComm").status, 0);
        QCOMPARE(entriesOfZip(workspace.path("a.ZIP")), (FileTree{{"documents/mShell/größe.m", "print 0"},
                                                                  {"documents/mShell/main.m", "print 2"},
                                                                  {"system/apps/mShell/mShell.prp", "perms=133\r\n"}}));
    }

    void aFileThatIsNoArchiveIsReplacedOnlyByForce() {
        const Workspace workspace;
        workspace.write("main.m", "print 1");
        workspace.write("a.zip", "my notes");
        QVERIFY(workspace.mshell("export main.m --to a.zip").err.contains("a.zip is there, and is no zip archive"));
        QCOMPARE(workspace.read("a.zip"), "my notes");
        QCOMPARE(workspace.mshell("export main.m --to a.zip --force").status, 0);
        QCOMPARE(entriesOfZip(workspace.path("a.zip")), (FileTree{{"documents/mShell/main.m", "print 1"}}));
    }

    void theHomeFolderGivesOnlyModulesAndExtras() {
        const Workspace workspace;
        workspace.write("../home/main.m", "use lib\nprint \"private.txt\"");
        workspace.write("../home/lib.mm", "");
        workspace.write("../home/private.txt", "");
        QVERIFY(workspace.mshell("export ../home/main.m --to card").err.contains("go along only as extras"));
        QCOMPARE(treeOf(workspace, "card/documents/mShell").keys(), QStringList({"lib.mm", "main.m"}));
    }

    void wrongUsageIsNamed() {
        const Workspace workspace;
        workspace.write("main.m", "print 1");
        const QMap<QString, QString> messages{{"main.m", "say with --to"},
                                              {"none.m --to card", "cannot read none.m"},
                                              {"main.m main.m --to card", "takes one script"},
                                              {"main.m --to card --target 2", "--target is 1.17 or 3"},
                                              {"main.m --to card --encoding koi8", "--encoding is one of"},
                                              {"main.m --to card --grant All", "--grant takes ReadDoc"},
                                              {"main.m --to card --drive e", "--drive is for a handset"},
                                              {"main.m --to card --without main.m", "--without takes a data file"},
                                              {"main.m --to bt:1", "six pairs of hex digits"}};
        for (const auto& [arguments, message] : messages.asKeyValueRange()) {
            const Result result = workspace.mshell("export " + arguments);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(message), qPrintable(result.err));
        }
    }
};

MSHELL_TEST(ExportCommandTest)

#include "export_command_test.moc"

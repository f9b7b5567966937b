#include "app/export/gatherer.h"
#include "app/export/properties_merge.h"
#include "app/export/removable_drives.h"
#include "app/export/report.h"
#include "interpreter/basic/listing_file.h"
#include "interpreter/basic/tokenised.h"
#include "interpreter/runtime/text_encoding.h"
#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// A folder with a `main.m` to gather.
struct ExportProject : Workspace {
    Package gather(const QByteArray& script, ExportOptions options = {},
                   const std::shared_ptr<const Library>& library = libraryFor(Role::Script)) {
        options.script = write(options.script.isEmpty() ? "main.m" : options.script, script);
        for (QString& extra : options.extras) {
            extra = path(extra);
        }
        return mshell::gather(options, Drives(phone), library);
    }

    void touch(const QStringList& names) const {
        for (const QString& name : names) {
            write(name, "x=1");
        }
    }

    /// One line for each, without this folder's path.
    QString findings(const Package& package) const {
        QStringList lines;
        for (const Diagnostic& found : package.findings) {
            lines << (found.severity == Severity::Error ? "error: " : "warning: ") +
                         QString::fromStdString(found.message).remove(path(".") + u'/');
        }
        return lines.join(u'\n');
    }

    PhoneFolder phone;
};

QString namesIn(const Package& package) {
    QStringList names;
    for (const PackageFile& file : package.files) {
        if (!file.isOmitted) {
            names << file.name;
        }
    }
    names.sort();
    return names.join(u' ');
}

/// With a question mark after those that are not certain.
QString needsOf(const Package& package) {
    QStringList names;
    for (const PermissionNeed& need : package.permissions) {
        names << QString::fromStdString(permissionNames(need.permission)) + (need.isCertain ? "" : "?");
    }
    return names.join(u' ');
}

void addScriptRow(const char* script, const char* expected) {
    QTest::newRow(script) << QByteArray(script) << QString(expected);
}

void addScriptColumns() {
    QTest::addColumn<QByteArray>("script");
    QTest::addColumn<QString>("expected");
}

} // namespace

class GathererTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void modulesGoAlongWithWhatTheyUseAndName() {
        ExportProject project;
        project.write("First.mm", "use second, try absent, try broken\nn=\"words.txt\"");
        project.write("second.m", "use first, sms\nfunction f() sms.send(\"1\", \"x\") end");
        project.write("broken.mm", "if");
        project.touch({"words.txt", "unused.mm", "main_test.m"});
        const Package package = project.gather("use FIRST");
        QCOMPARE(namesIn(package), "First.mm main.m second.m words.txt");
        QCOMPARE(needsOf(package), "CostComm");
        QCOMPARE(project.findings(package),
                 "warning: broken.mm does not compile, so `use try` does without it, and it stays behind");
    }

    void aListingTakesItsFilesAndTheProgramsThatItLoads() {
        ExportProject project;
        project.write("next.lis", "10 READ G$: GELLOAD \"g\",G$: SENDSMS \"1\",\"x\"\n20 DATA 1, ship.png");
        project.touch({"scores", "levels/1", "ship.png", "unused.png"});
        const Package package = project.gather(R"(10 OPEN #1,"scores","INPUT": OPEN #2,"levels/"+N$,"INPUT"
            20 LOAD "next.lis": ENTER N$)",
                                               {.script = "main.lis"});
        QCOMPARE(namesIn(package), "levels/1 main.lis next.lis scores ship.png");
        QCOMPARE(needsOf(package), "ReadDoc ReadAll? CostComm");
        QCOMPARE(describeLanguage(package), "Mobile BASIC");
        QCOMPARE(project.findings(package),
                 "warning: only running tells which script ENTER starts here: add that one as an extra");
        QCOMPARE(needsOf(project.gather("10 LIST 1: LIST \"a.lis\"", {.script = "main.lis"})), "WriteDoc");
        QVERIFY(namesIn(project.gather("use proc\nproc.run(\"next\")")).endsWith("next.lis ship.png"));
    }

    void aListingGoesInItsOwnEncodingAndTokensAsTheyAre() {
        ExportProject project;
        const auto gathered = [&](const QByteArray& bytes) { return project.gather(bytes, {.script = "main.bas"}); };
        QCOMPARE(gathered("#!mshell\r\n10 REM Мир").files.front().bytes, "REM mshell\r\n10 REM \xcc\xe8\xf0");
        QVERIFY(project.findings(gathered("10 REM 東")).contains("goes as UTF-8"));
        const auto tokens = QByteArray::fromStdString(basic::tokenise(basic::readListing({"", "10 CLS"}), {}));
        QCOMPARE(gathered(tokens).files.front().bytes, tokens);
        QVERIFY(gathered(tokens.chopped(1)).hasErrors());
        QVERIFY(gathered("10 PRINT 1;").hasErrors());
        QCOMPARE(project.findings(project.gather("10 CLS", {.script = "main.lis", .addsProperties = true})),
                 "error: the properties are those of m, and do nothing for Mobile BASIC");
    }

    void aStartedScriptGoesAlongWithWhatItNeeds() {
        ExportProject project;
        project.write("Watch.m", "use proc, lib, gsm\nproc.run(\"main\"); print gsm.cid(), \"cells.txt\"");
        project.touch({"lib.mm", "cells.txt", "stopped.m", "a_test.m"});
        const Package package = project.gather(R"(use proc
            const name="watch"; proc.run(name); proc.stop("stopped");
            proc.run("absent"); proc.run("a_test"); proc.run(date()))");
        QCOMPARE(namesIn(package), "Watch.m cells.txt lib.mm main.m");
        QCOMPARE(needsOf(package), "ReadApp");
        QCOMPARE(project.findings(package),
                 "warning: there is no script `absent` here, so the phone must have it already\n"
                 "warning: a_test.m is a scenario, and stays behind\n"
                 "warning: only running tells which script proc.run starts here: add that one as an extra");

        project.write("Watch.m", "print y");
        QCOMPARE(project.findings(project.gather("use proc\nproc.run(\"watch\")")), "error: `y` is never assigned");
    }

    void stringsNameDataFiles_data() {
        addScriptColumns();
        addScriptRow(R"(print "A.TXT")", "a.txt main.m");
        addScriptRow(R"(print system.docdir+"a"+".txt")", "a.txt main.m");
        addScriptRow(R"(print "c:\\documents\\mShell\\maps\\1.map")", "main.m maps/1.map");
        addScriptRow(R"(const d="maps"; print d+"/2.map")", "main.m maps/2.map");
        addScriptRow(R"(cd("maps"); print "1.map")", "main.m maps/1.map");
        addScriptRow(R"(function f(n="a.txt") return n end)", "a.txt main.m");
        addScriptRow(R"(for i=1 to 2 do print "maps\\m"+i end)", "main.m maps/1.map maps/2.map maps/old/0.map");
        addScriptRow(R"(print files.scan("maps\\*.map"))", "main.m maps/1.map maps/2.map");
        addScriptRow(R"(print files.scan("*"), files.scan("*.m"), files.delete("*.txt"), "*.txt")", "main.m");
        addScriptRow(R"(print "maps", "", ".\\", system.docdir, "e:\\a.txt" // "a.txt")", "main.m");
        addScriptRow(R"(print "a_test.m", "a_demo.m", ".hidden", "..\\outside.txt", "link.txt")", "main.m");
    }

    void stringsNameDataFiles() {
        QFETCH(QByteArray, script);
        ExportProject project;
        project.touch({"a.txt", "other.m", "a_test.m", "a_demo.m", ".hidden", "../outside.txt", "maps/1.map",
                       "maps/2.map", "maps/old/0.map", "maps/maps_test.m"});
        QVERIFY(QFile::link(project.path("../outside.txt"), project.path("link.txt")));
        QVERIFY(QFile::link(project.path("maps"), project.path("maps/circle")));
        const Package package = project.gather("use system, files\n" + script);
        QCOMPARE(project.findings(package), "");
        QTEST(namesIn(package), "expected");
    }

    void extrasKeepTheirPlaceAndScenariosStayBehind() {
        ExportProject project;
        project.touch({"art/a.gif", "art/.git/x", "art/art_test.m", "../far/b.txt", "../far/deep/c.txt", "lib.mm"});
        project.write("tool.m", "use lib, gsm\nprint gsm.cid()");
        project.write("play.m", "use sim");
        const Package package =
            project.gather("print 1", {.extras = {"art", "../far/b.txt", "../far/deep", "tool.m", "play.m"}});
        QCOMPARE(namesIn(package), "art/a.gif b.txt deep/c.txt lib.mm main.m tool.m");
        QCOMPARE(needsOf(package), "ReadApp");
        QCOMPARE(project.findings(package), "warning: play.m is a scenario, and stays behind");
        QCOMPARE(project.findings(project.gather("print 1", {.extras = {"none"}})), "error: there is no file none");
    }

    void theDestinationIsNeverGathered() {
        ExportProject project;
        project.touch({"a.txt", "card/documents/mShell/a.txt"});
        QCOMPARE(namesIn(project.gather("print 1", {.extras = {"."}, .destination = project.path("card")})),
                 "a.txt main.m");
    }

    void dataFilesCanBeLeftOutButModulesCannot() {
        ExportProject project;
        project.touch({"log.txt", "lib.mm"});
        const QByteArray script = "use lib\nprint \"log.txt\"";
        QCOMPARE(namesIn(project.gather(script, {.omitted = {"LOG.txt"}})), "lib.mm main.m");
        QCOMPARE(namesIn(project.gather(script, {.omitted = {"lib.mm"}})), "lib.mm log.txt main.m");
    }

    void anExportPastTheLimitIsRefusedUnread() {
        ExportProject project;
        QVERIFY(QFile::resize(project.write("big.dat", ""), Package::maxBytes));
        QCOMPARE(project.findings(project.gather("print \"big.dat\"")),
                 "error: with big.dat the export would have more than 64 MiB");
    }

    void permissionsFollowFromCallsAndPaths_data() {
        addScriptColumns();
        addScriptRow("print 1", "");
        addScriptRow("print s.receive(), gsm.cid()", "ReadApp FreeComm");
        addScriptRow("f=&sms.send", "CostComm");
        addScriptRow("contacts.own()", "ReadApp");
        addScriptRow("contacts.own(1)", "ReadApp WriteApp");
        addScriptRow(R"(io.open("a"))", "ReadDoc");
        addScriptRow(R"(io.open("a", false))", "ReadDoc");
        addScriptRow(R"(io.open("a", true))", "ReadDoc WriteDoc");
        addScriptRow(R"(io.create("e:\\a"))", "WriteAll");
        addScriptRow(R"(io.append("..\\a"))", "ReadAll WriteAll");
        addScriptRow(R"(io.open("C:\\Documents\\mShell\\a"))", "ReadDoc");
        addScriptRow(R"(io.open(system.appdir+"a"))", "ReadAll");
        addScriptRow(R"(io.create("log"+date()))", "WriteDoc");
        addScriptRow(R"(io.create("e:\\log"+date()+".txt"))", "WriteAll");
        addScriptRow(R"(io.create(date()))", "WriteDoc WriteAll?");
        addScriptRow(R"(p="e:\\"; p+=date(); io.create(p))", "WriteAll");
        addScriptRow(R"(p="a"; p=p+p; io.create(p))", "WriteDoc WriteAll?");
        addScriptRow(R"(const p="e:\\a"; function f() io.open(..p) end)", "ReadAll");
        addScriptRow(R"(function f(p="d:\\a") io.open(p) end f(); f("b"))", "ReadDoc ReadAll");
        addScriptRow(R"(function f(p) io.open(p) end f("a"); g=&f)", "ReadDoc ReadAll?");
        addScriptRow(R"(for p in ["e:\\a", "d:\\a"] do io.open(p) end)", "ReadAll");
        addScriptRow(R"(cd("e:\\"); io.open("a"))", "ReadDoc ReadAll");
        addScriptRow(R"(cd(date()); io.open("a"))", "ReadDoc ReadAll?");
        addScriptRow(R"(files.copy("*.txt", "e:\\"))", "ReadDoc WriteAll");
        addScriptRow(R"(files.move("e:\\*", system.docdir))", "WriteDoc ReadAll WriteAll");
        addScriptRow(R"(files.rename("a", "d:\\a"))", "WriteDoc WriteAll");
        addScriptRow(R"(files.attr("a"))", "ReadDoc");
        addScriptRow(R"(files.time("a", 0))", "ReadDoc WriteDoc");
        addScriptRow(R"(audio.play(); graph.icon([[0]]))", "");
        addScriptRow(R"(audio.open("a.wav"))", "ReadDoc");
        addScriptRow(R"(audio.open("a.wav", audio.wav|audio.pcm16))", "ReadDoc WriteDoc");
    }

    void permissionsFollowFromCallsAndPaths() {
        QFETCH(QByteArray, script);
        ExportProject project;
        const Package package =
            project.gather("use io, files, system, sms as s, gsm, contacts, audio, graph\n" + script);
        QCOMPARE(project.findings(package), "");
        QTEST(needsOf(package), "expected");
    }

    void everyFunctionWhoseNeedsVarySaysWhen() {
        const auto library = libraryFor(Role::Script);
        for (const NativeModule& module : library->modules) {
            for (const NativeFunction& function : module.functions()) {
                QVERIFY2(function.needs().sometimes == 0 || function.needs().forecast != nullptr,
                         std::string(function.name()).c_str());
            }
        }
    }

    void longChainsOfVariablesAreNoDanger() {
        QByteArray script = "use io\nv0=\"a\"\n";
        for (int index = 1; index <= 5000; ++index) {
            script += QString("v%1=v%2+v%2\n").arg(index).arg(index - 1).toUtf8();
        }
        QVERIFY(needsOf(ExportProject().gather("use io\nfunction f() io.open(..v5000) end\n" + script))
                    .startsWith("ReadDoc"));
    }

    void callsThatAModelRulesOutAreReported_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("limitedOn");
        addScriptRow(R"(graph.save("a.PNG"))", "uiq");
        addScriptRow(R"(graph.save("a.jpg"))", "");
        addScriptRow("audio.cut(5)", "uiq");
        addScriptRow("audio.cut(0, 5)", "");
        addScriptRow("audio.record()", "uiq");
        addScriptRow("graph.full(true)", "uiq");
        addScriptRow("graph.full(false); graph.full()", "");
        addScriptRow("ui.large(true)", "uiq");
        addScriptRow(R"(files.send("a"))", "s60v3 s60v2");
        addScriptRow("print gsm.imsi", "s60v3 s60v2");
        addScriptRow("ui.ptr(true)", "s60v3 s60v2");
    }

    void callsThatAModelRulesOutAreReported() {
        QFETCH(QByteArray, script);
        QStringList models;
        for (const QString& model : Skin::builtInNames()) {
            const Package package =
                ExportProject().gather("use graph, audio, ui, files, gsm\n" + script, {.model = model});
            QVERIFY(!package.hasErrors());
            if (!package.findings.empty()) {
                QCOMPARE(package.findings.front().location.position().line, 2);
                models << model;
            }
        }
        QTEST(models.join(u' '), "limitedOn");
    }

    void whatTheTargetLacksIsRefused() {
        auto library = std::make_shared<Library>(*libraryFor(Role::Script));
        library->modules.emplace_back("later", 3, "", std::vector<NativeFunction>());
        ExportProject project;
        QCOMPARE(project.gather("use io, try later", {.target = 1.17}, library).version.number, 1.17);
        QCOMPARE(project.gather("use later", {}, library).version.number, 3);
        QCOMPARE(project.findings(project.gather("use later", {.target = 3}, library)), "");
        QCOMPARE(project.findings(project.gather("use later", {.target = 1.17}, library)),
                 "error: the module `later` needs m 3, and the target is m 1.17");
    }

    void namesThatAPhoneCannotStoreAreRefused() {
        const QString longest = QString(120, 'd') + u'/' + QString(115, 'f');
        for (const QString& name :
             QStringList{"a:b", "what?", "a\\b", "<a>", "dot.", "blank /a", "a\tb", longest + "f"}) {
            ExportProject project;
            project.touch({name});
            const QString found = project.findings(project.gather("print 1", {.extras = {name}}));
            QVERIFY2(found.startsWith("error: a phone cannot store " + name), qPrintable(name + ": " + found));
        }
        ExportProject project;
        project.touch({longest});
        QCOMPARE(project.findings(project.gather("print 1", {.extras = {longest}})), "");
        QCOMPARE(project.findings(project.gather("use io\nio.open(\"a|b\")")),
                 "warning: io.open throws ErrBadName: `|` is not allowed in the name `a|b`");
    }

    void namesThatAPhoneCannotTellApartAreRefused() {
        ExportProject project;
        project.touch({"ä.txt", "Ä.txt", "maps/a", "Maps/b", "../far/ä.txt", "../far/maps"});
        QCOMPARE(project.findings(project.gather(R"(print "Ä.txt", "ä.txt")")),
                 "error: a phone cannot tell `Ä.txt` (for Ä.txt) from `ä.txt` (for ä.txt): rename one");
        QVERIFY(project.gather(R"(print "maps/a", "Maps/b")").hasErrors());
        QVERIFY(project.gather(R"(print "maps/a")", {.extras = {"../far/maps"}}).hasErrors());
        QVERIFY(project.gather(R"(print "ä.txt")", {.extras = {"../far/ä.txt"}}).hasErrors());
        QCOMPARE(project.findings(project.gather(R"(print "ä.txt")")),
                 "warning: a phone cannot tell ä.txt from Ä.txt beside it, which stays behind");
    }

    void sourcesAreEncodedForThePhone_data() {
        QTest::addColumn<QByteArray>("stored");
        QTest::addColumn<SourceEncoding>("encoding");
        QTest::addColumn<QByteArray>("sent");
        const auto as = [](const char* text, TextFormat format) {
            return QByteArray::fromStdString(encodeText(text, format));
        };
        const char* text = "print \"ü\"\r\n";
        const QByteArray marked = as(text, {Encoding::Utf8, true});
        const QByteArray latin = as(text, {Encoding::Windows1252});
        using enum SourceEncoding;
        QTest::newRow("ASCII") << QByteArray("print 1\n") << Bom << QByteArray("print 1\n");
        QTest::newRow("#!") << QByteArray("#!/bin/x\nprint 1") << Bom << QByteArray("///bin/x\nprint 1");
        QTest::newRow("UTF-8") << QByteArray(text) << Bom << marked;
        QTest::newRow("marked") << marked << Bom << marked;
        QTest::newRow("Windows-1252") << latin << Bom << marked;
        QTest::newRow("UTF-16") << as(text, {Encoding::Utf16Be, true}) << Bom << marked;
        QTest::newRow("to UTF-8") << marked << Utf8 << QByteArray(text);
        QTest::newRow("to 8 bits") << marked << EightBit << latin;
        QTest::newRow("to UTF-16BE") << marked << Utf16Be << as(text, {Encoding::Utf16Be});
        QTest::newRow("ASCII to UTF-16LE") << QByteArray("x=1") << Utf16Le << QByteArray("x\0=\0001\0", 6);
        const char* decoding = "use try encoding as e\nprint e.fromutf8(\"ü\")";
        QTest::newRow("fromutf8") << QByteArray(decoding) << Bom << QByteArray(decoding);
        QTest::newRow("fromutf8, marked")
            << as(decoding, {Encoding::Utf16Le, true}) << Bom << as(decoding, {Encoding::Utf8, true});
    }

    void sourcesAreEncodedForThePhone() {
        QFETCH(QByteArray, stored);
        QFETCH(SourceEncoding, encoding);
        const Package package = ExportProject().gather(stored, {.encoding = encoding});
        QVERIFY(!package.hasErrors());
        QTEST(package.files.front().bytes, "sent");
    }

    void aCharacterThatTheEncodingLacksIsShown() {
        const Package package = ExportProject().gather("x=\"é\"\nprint \"é€\"", {.encoding = SourceEncoding::EightBit});
        QVERIFY2(findingsText(package).contains("main.m:2:9: error: the encoding 8-bit has no character `€`"),
                 qPrintable(findingsText(package)));
    }

    void onlyCertainPermissionsAreGrantedUnasked() {
        const QByteArray script = "use io\nio.create(date())";
        QCOMPARE(ExportProject().gather(script, {.addsProperties = true}).properties->permissions, WriteDoc);
        QCOMPARE(ExportProject()
                     .gather(script, {.addsProperties = true, .morePermissions = WriteAll})
                     .properties->permissions,
                 WriteDoc | WriteAll);
    }

    void autostartTakesOnlyANameThatThePropertyCanHold() {
        for (const char* name : {"my game.m", "a,b.m", "grüße.m", "lib.mm"}) {
            QVERIFY2(ExportProject()
                         .gather("x=1", {.script = name, .addsProperties = true, .startsWithPhone = true})
                         .hasErrors(),
                     name);
        }
    }

    void propertiesAreMergedWithNothingTakenAway() {
        const auto merged = [](const WantedProperties& wanted, const QByteArray& existing) {
            const MergedProperties result = mergeProperties(wanted, existing, "mShell.prp");
            return QString(result.bytes).replace("\r\n", " ") + (result.overrides ? "!" : "");
        };
        QCOMPARE(merged({5, "Main"}, ""), "perms=5 autogo=Main onboot=yes ");
        QCOMPARE(merged({5, "Main"}, "\xef\xbb\xbf#x\nPerms = 130\nautogo=A, B\nonboot=restart\nmine=1"),
                 "#x perms=135 autogo=A,B,Main onboot=restart mine=1 ");
        QCOMPARE(merged({1, "Main"}, "autogo=MAIN\nonboot=y\nperms=3\n"), "autogo=MAIN\nonboot=y\nperms=3\n");
        QCOMPARE(merged({1}, "keep=busy"), "keep=busy perms=1 ");
        QCOMPARE(merged({0, "", SourceEncoding::Bom}, "keep=busy"), "keep=busy encoding=bom ");
        QCOMPARE(merged({0, "", SourceEncoding::Bom}, "encoding=utf-8"), "encoding=bom !");
        QCOMPARE(merged({0, "", SourceEncoding::Utf16Le}, "keep=busy"), "keep=busy encoding=utf-16le !");
        QCOMPARE(merged({0, "", SourceEncoding::Utf16Le}, ""), "perms=0 encoding=utf-16le ");
    }

    void removableDrivesAreToldFromFixedOnes() {
        const Workspace system;
        system.write("devices/sda/removable", "0\n");
        system.write("devices/sdb/removable", "1\n");
        QVERIFY(QDir().mkpath(system.path("block")));
        for (const QString disk : {"sda", "sdb"}) {
            system.write("devices/" + disk + u'/' + disk + "1/partition", "1\n");
            QVERIFY(
                QFile::link(system.path("devices/" + disk + u'/' + disk + u'1'), system.path("block/" + disk + u'1')));
        }
        const QString block = system.path("block");
        QVERIFY(isRemovable("/dev/sdb1", "/mnt/card", block));
        QVERIFY(isRemovable("/dev/mmcblk0p1", "/media/me/CARD", block));
        QVERIFY(!isRemovable("/dev/sda1", "/mnt/data", block));
        QVERIFY(!isRemovable("/dev/sdb1", "/", block));
        QVERIFY(!isRemovable("tmpfs", "/media/scratch", block));
    }
};

MSHELL_TEST(GathererTest)

#include "gatherer_test.moc"

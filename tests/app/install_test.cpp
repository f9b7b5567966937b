#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QImage>
#include <QMimeDatabase>
#include <QRegularExpression>
#include <QTest>

using namespace mshell::testing;

/// Installs the build, moves the installation, and uses it from there.
class InstallTest : public QObject {
    Q_OBJECT

    QString installed(const QString& name) const { return workspace_.path("../moved elsewhere/" + name); }
    Result mshell(const QStringList& arguments) const { return workspace_.execute(installed("bin/mshell"), arguments); }

    Workspace workspace_;

private Q_SLOTS:
    void initTestCase() {
        // Naming the component keeps the manifest of a real installation as it is.
        const Result result =
            workspace_.execute(MSHELL_CMAKE, {"--install", MSHELL_BUILD_DIR, "--component", "Unspecified", "--prefix",
                                              workspace_.path("../first")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QVERIFY(QDir().rename(workspace_.path("../first"), installed(".")));
    }

    void init() { workspace_.setVariable("LANG", "C.UTF-8"); }

    void allThatIsLoadedAtRunTimeIsThere() {
        const QStringList helpers = QDir(installed("lib/mshell")).entryList(QDir::Files);
        QCOMPARE(helpers, QDir(MSHELL_BUILD_DIR "/lib/mshell").entryList(QDir::Files));
        QVERIFY(helpers.contains("network.so") && helpers.contains("sound.so"));
    }

    void theExamplesRunOnEachModel_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QSize>("screen");
        QTest::newRow("s60v3") << "s60v3" << QSize(240, 320);
        QTest::newRow("uiq") << "uiq" << QSize(208, 320);
        QTest::newRow("a skin's folder") << installed("share/mshell/skins/s60v2") << QSize(176, 208);
    }

    void theExamplesRunOnEachModel() {
        QFETCH(const QString, model);
        QFETCH(const QSize, screen);
        const Result result =
            mshell({"run", installed("share/mshell/examples/where.m"), "--scenario",
                    installed("share/mshell/examples/where_demo.m"), "--model", model, "--screenshot", "end.png"});
        QCOMPARE(result.err, "");
        QCOMPARE(result.status, 0);
        QCOMPARE(QImage(workspace_.path("end.png")).size(), screen);
    }

    void theExamplesPassTheirTests() {
        const Result result = mshell({"test", installed("share/mshell/examples")});
        QVERIFY2(result.status == 0, qPrintable(result.out + result.err));
    }

    void theCourierIsFoundAndSpeaksTheUsersLanguage() {
        const QString script = installed("share/mshell/examples/primes.m");
        workspace_.setVariable("LANG", "de_DE.UTF-8");
        QCOMPARE(mshell({"export", script, "--to", "primes.zip"}).status, 0);
        QVERIFY(workspace_.read("primes.zip").startsWith("PK"));
        workspace_.write("taken.zip", "text");
        const QString refusal = mshell({"export", script, "--to", "taken.zip"}).err;
        QVERIFY2(refusal.contains("ist vorhanden, aber kein Zip-Archiv"), qPrintable(refusal));
    }

    void withNoDisplayTheIdeSaysSo() {
        workspace_.setVariable("LANG", "de_DE.UTF-8");
        const Result result = workspace_.execute(installed("bin/mshell-ide"), {});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.contains("keine Anzeige"), qPrintable(result.err));
    }

    void theIdeStartsWithItsExamples() {
        QProcess ide;
        workspace_.launch(ide, installed("bin/mshell-ide"), {"-platform", "offscreen"});
        const QString copy = "../home/.local/share/mshell-ide/examples/where.m";
        QTRY_COMPARE_WITH_TIMEOUT(workspace_.read(copy),
                                  workspace_.read("../moved elsewhere/share/mshell/examples/where.m"), 60'000);
        QCOMPARE(ide.state(), QProcess::Running);
        ide.kill();
        ide.waitForFinished();
    }

    void theDesktopEntryIsValidAndHasItsIcon() {
        const Result result =
            workspace_.execute("desktop-file-validate", {installed("share/applications/mshell-ide.desktop")});
        QCOMPARE(result.out + result.err, "");
        QCOMPARE(result.status, 0);
        QVERIFY(QFile::exists(installed("share/icons/hicolor/scalable/apps/mshell.svg")));
    }

    void filesAreToldFromThoseOfOtherLanguages_data() {
        // As in /usr, our types and the system's share one database.
        const QString systemTypes = "share/mime/packages/freedesktop.org.xml";
        QVERIFY(QFile::copy("/usr/" + systemTypes, installed(systemTypes)));
        QCOMPARE(workspace_.execute("update-mime-database", {installed("share/mime")}).status, 0);
        qputenv("XDG_DATA_DIRS", QFile::encodeName(installed("share")));
        qputenv("XDG_DATA_HOME", QFile::encodeName(workspace_.path("../home")));
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("type");
        QTest::newRow("echo.m") << QByteArray("// Echoes.\nuse sms, gsm\n") << "text/x-mshell-script";
        QTest::newRow("bare.m") << QByteArray("use ui\nui.msg(1)\n") << "text/x-mshell-script";
        QTest::newRow("kit.mm") << QByteArray("use math\nfunction f() end\n") << "text/x-mshell-module";
        QTest::newRow("game.lis") << QByteArray("10 PRINT 1\n") << "text/x-mobile-basic";
        QTest::newRow("game.bas") << QByteArray("MB\0\1\0\0\0\0", 8) << "application/x-mobile-basic";
        QTest::newRow("later.bas") << QByteArray("MB\1\x91\0\0\0\0", 8) << "application/x-mobile-basic";
        QTest::newRow("view.m") << QByteArray("#import \"view.h\"\n") << "text/x-objcsrc";
        QTest::newRow("commented.m") << QByteArray("// A view.\n#import \"view.h\"\n") << "text/x-objcsrc";
        QTest::newRow("solve.m") << QByteArray("function x = solve(a)\n") << "text/x-matlab";
        QTest::newRow("macro.bas") << QByteArray("Attribute VB_Name = \"Macro\"\n") << "text/plain";
        QTest::newRow("main.rs") << QByteArray("use io::Read;\n") << "text/rust";
    }

    void filesAreToldFromThoseOfOtherLanguages() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, type);
        QCOMPARE(QMimeDatabase().mimeTypeForFile(workspace_.write(QTest::currentDataTag(), content)).name(), type);
    }

    void theManPagesNameEachCommandAndOption() {
        const auto pageOf = [this](const QString& program) {
            return workspace_.execute("gzip", {"-dc", installed("share/man/man1/" + program + ".1.gz")})
                .out.replace("\\-", "-");
        };
        const auto matches = [](const QString& pattern, const QString& text) {
            QStringList found;
            for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
                found << match.captured(1);
            }
            return found;
        };
        const auto missingIn = [&](const QString& page, const QString& help) {
            QStringList options = matches(" (--[a-z-]+)", help);
            options.removeIf(
                [&](const QString& option) { return page.contains(QRegularExpression(option + "[^a-z-]")); });
            return help.contains("--help") ? options.join(u' ') : "no help";
        };
        const QString page = pageOf("mshell");
        const QStringList commands = matches("\n  ([a-z]+) ", mshell({"--help"}).out);
        QVERIFY(commands.contains("run"));
        for (const QString& command : commands) {
            QVERIFY2(page.contains(QRegularExpression("\n\\.B[IR]? \"?" + command + "\\b")), qPrintable(command));
            QCOMPARE(missingIn(page, mshell({command, "--help"}).out), "");
        }
        QCOMPARE(missingIn(pageOf("mshell-ide"), workspace_.execute(installed("bin/mshell-ide"), {"--help"}).out), "");
    }
};

MSHELL_TEST(InstallTest)
#include "install_test.moc"

#include "emulator/screen/renderer.h"
#include "tests/emulator/screen/test_screen.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace mshell;

namespace {

/// A user's folder that starts as a copy of s60v3.
class SkinFolder {
public:
    SkinFolder() {
        write("body.svg", builtIn("body.svg"));
        write("skin.json", description());
    }

    static QByteArray description() { return builtIn("skin.json"); }
    QString path() const { return folder_.path(); }

    void write(const QString& name, const QByteArray& content) const {
        QFile file(folder_.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(content);
    }

    QString refusal() const {
        try {
            Skin::load(path());
        } catch (const SkinError& error) {
            return QString(error.what()).remove(path() + '/');
        }
        return {};
    }

private:
    static QByteArray builtIn(const QString& name) {
        QFile file(":/skins/s60v3/" + name);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder_;
};

} // namespace

class SkinTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void builtInModelsHaveTheirSizes_data() {
        QTest::addColumn<QSize>("screen");
        QTest::addColumn<QSize>("console");
        QTest::addColumn<bool>("isUiq");
        QTest::newRow("s60v3") << QSize(240, 320) << QSize(240, 235) << false;
        QTest::newRow("s60v2") << QSize(176, 208) << QSize(176, 144) << false;
        QTest::newRow("uiq") << QSize(208, 320) << QSize(208, 227) << true;
    }

    void builtInModelsHaveTheirSizes() {
        const Skin skin = Skin::load(QTest::currentDataTag());
        QTEST(skin.screenSize, "screen");
        QTEST(skin.consoleRect.size(), "console");
        QTEST(skin.family == Family::Uiq, "isUiq");
        QTEST(skin.hasPen, "isUiq");
    }

    void builtInModelsHaveEveryKeyInAPlaceOfItsOwn() {
        for (const QString& name : Skin::builtInNames()) {
            const Skin skin = Skin::load(name);
            QCOMPARE(std::ssize(skin.keys), phoneKeyNames().split(", ").size());
            for (const SkinKey& key : skin.keys) {
                const auto overlaps = [&](const SkinKey& other) { return other.area.intersects(key.area); };
                QVERIFY2(std::ranges::count_if(skin.keys, overlaps) == 1, qPrintable(name + ' ' + keyName(key.id)));
            }
        }
    }

    void descriptionIsReadInUnicodeOnly() {
        const SkinFolder folder;
        const QString text = QString(SkinFolder::description()).replace("Series 60 3rd Edition\"", "Grün\"");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE}) {
            folder.write("skin.json", QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
            QCOMPARE(Skin::load(folder.path()).title, "Grün");
        }
        folder.write("skin.json", text.toLatin1());
        QCOMPARE(folder.refusal(), "skin.json: this is not Unicode text: save it as UTF-8");
    }

    void faultIsNamed_data() {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("reason");
        const auto add = [](const char* good, const char* bad, const char* reason) {
            QTest::newRow(reason) << good << bad << reason;
        };
        add(R"("format": 1,)", R"("format": 1,,)", "skin.json:2: this is not JSON");
        add(R"("format": 1)", R"("format": 2)", R"("format" is 2, but this program reads only format 1)");
        add(R"("device")", R"("devise")", R"("device" is missing)");
        add("series60", "s80", R"("family" must be "series60" or "uiq")");
        add("false", "0", R"("pen" must be true or false)");
        add("[240, 320]", "[240, 1025]", R"("screen.size" must be [width, height], in whole numbers from 96 to 1024)");
        add("[240, 320]", "[]", R"("screen.size" must be [width, height])");
        add("[0, 58, 240, 235]", "[0, 58, 241, 235]", R"("screen.console" must lie inside the screen)");
        add("[0, 58, 240, 235]", "[0, 58, 240, 63]", R"("screen.console" must be at least 64 pixels)");
        add(R"("fontSize": 14)", R"("fontSize": 14.5)", R"("screen.fontSize" must be a whole number from 8 to 29)");
        add("#17519e", "blue", R"("screen.colors.pane" must be a colour)");
        add("body.svg", "../body.svg", R"("body.art" must name an .svg file in the skin's folder)");
        add("body.svg", "gone.svg", R"("body.art" names gone.svg, which is missing)");
        add("[32, 58]", "[100, 58]", R"("body.screen" puts the screen outside the body)");
        add("leftsoft", "softleft", R"("body.keys.softleft" is no key of a phone; these are: left, right)");
        add("[136, 415, 32, 32]", "[136, 100, 32, 32]", R"("body.keys.go" must be an area on the body)");
    }

    void faultIsNamed() {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, reason);
        const SkinFolder folder;
        folder.write("skin.json", SkinFolder::description().replace(good.toUtf8(), bad.toUtf8()));
        QVERIFY2(folder.refusal().contains(reason), qPrintable(folder.refusal()));
    }

    void artThatIsNoSvgIsRefused() {
        const SkinFolder folder;
        for (const char* art : {"", "words", "<html/>", "<svg><g></svg>"}) {
            folder.write("body.svg", art);
            QVERIFY(folder.refusal().endsWith("not an SVG picture"));
        }
    }

    void artIsLimitedInWhatItDraws() {
        const SkinFolder folder;
        const auto isRefused = [&](const QByteArray& content) {
            folder.write("body.svg", "<svg>" + content + "</svg>");
            return folder.refusal().endsWith("draws more than 100000 elements or nests them more than 200 deep");
        };
        QVERIFY(!isRefused(QByteArray("<g/>").repeated(99'999)));
        QVERIFY(isRefused(QByteArray("<g/>").repeated(100'000)));
        QVERIFY(!isRefused(QByteArray("<g>").repeated(199) + QByteArray("</g>").repeated(199)));
        QVERIFY(isRefused(QByteArray("<g>").repeated(200) + QByteArray("</g>").repeated(200)));
        QVERIFY(isRefused("<g id='a'><use href='#a'/></g>"));
        QString doubling = "<rect id='g0'/>";
        for (int level = 1; level <= 40; ++level) {
            doubling += QString("<g id='g%1'><use href='#g%2'/><use href='#g%2'/></g>").arg(level).arg(level - 1);
            QCOMPARE(isRefused(doubling.toUtf8()), level >= 14);
        }
    }

    void filesAreLimitedInSize() {
        const SkinFolder folder;
        folder.write("skin.json", SkinFolder::description().leftJustified(64 << 10));
        folder.write("body.svg", QByteArray("<svg/>").leftJustified(4 << 20));
        QCOMPARE(folder.refusal(), "");
        folder.write("body.svg", QByteArray((4 << 20) + 1, ' '));
        QVERIFY(folder.refusal().endsWith("larger than 4 MiB"));
        folder.write("skin.json", SkinFolder::description().leftJustified((64 << 10) + 1));
        QCOMPARE(folder.refusal(), "skin.json: the file is larger than 64 KiB");
    }

    void unknownModelListsTheKnownOnes() {
        try {
            Skin::load("n95");
            QFAIL("it was loaded");
        } catch (const SkinError& error) {
            QVERIFY(QString(error.what()).contains("s60v3, s60v2, uiq"));
        }
    }

    void smallestScreenStillDrawsItsMenu() {
        const SkinFolder folder;
        for (const char* family : {"series60", "uiq"}) {
            folder.write("skin.json", SkinFolder::description()
                                          .replace("[240, 320]", "[96, 96]")
                                          .replace("[0, 58, 240, 235]", "[0, 16, 64, 64]")
                                          .replace("\"fontSize\": 14", "\"fontSize\": 8")
                                          .replace("series60", family));
            testing::TestScreen phone(folder.path());
            const QImage before = renderScreen(phone.screen);
            phone.view.setMenu(ScriptMenu{"Menu", {"A command with a long name"}});
            phone.keys("leftsoft up right");
            QCOMPARE(before.size(), QSize(96, 96));
            QVERIFY(renderScreen(phone.screen) != before);
        }
    }
};

MSHELL_TEST(SkinTest)

#include "skin_test.moc"

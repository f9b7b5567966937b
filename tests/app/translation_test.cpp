#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>

using namespace mshell::testing;

namespace {

struct CatalogueEntry {
    QString source;
    /// One for each plural form. They are empty until it is translated.
    QStringList forms;
};

/// By context, source and comment.
QMap<QString, CatalogueEntry> readCatalogue(const QString& path) {
    QFile file(path);
    file.open(QFile::ReadOnly);
    QXmlStreamReader xml(&file);
    QMap<QString, CatalogueEntry> entries;
    QString context;
    QString source;
    QString key;
    bool isPlural = false;
    bool isFinished = false;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"message") {
            isPlural = xml.attributes().hasAttribute("numerus");
        } else if (xml.name() == u"source") {
            source = xml.readElementText();
            key = context + ": " + source;
        } else if (xml.name() == u"comment") {
            key += " // " + xml.readElementText();
        } else if (xml.name() == u"translation") {
            isFinished = !xml.attributes().hasAttribute("type");
            entries[key].source = source;
        }
        if (xml.name() == (isPlural ? u"numerusform" : u"translation")) {
            const QString text = xml.readElementText();
            entries[key].forms << (isFinished ? text : QString());
        }
    }
    return entries;
}

/// What a translation must keep: placeholders, an accelerator, file patterns, and blanks at its ends.
QStringList marksIn(const QString& text) {
    static const QRegularExpression mark(R"(%L?[1-9n]|&(?=\w)|\[\*\]|\*\.\w+|;;|\A\s+|\s+\z)",
                                         QRegularExpression::UseUnicodePropertiesOption);
    QStringList marks;
    for (const QRegularExpressionMatch& match : mark.globalMatch(text)) {
        marks << match.captured();
    }
    marks.sort();
    return marks;
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

    static void addCatalogues() {
        QTest::addColumn<QString>("catalogue");
        for (const QFileInfo& file : QDir(MSHELL_SOURCE_DIR "/translations").entryInfoList({"*.ts"})) {
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

private Q_SLOTS:
    void eachTextIsTranslatedAndNoneIsStale_data() { addCatalogues(); }

    void eachTextIsTranslatedAndNoneIsStale() {
        QFETCH(const QString, catalogue);
        Workspace workspace;
        workspace.setVariable("LUPDATE", MSHELL_LUPDATE);
        const Result refresh = workspace.execute(MSHELL_SOURCE_DIR "/translations/refresh", {QTest::currentDataTag()});
        QVERIFY2(refresh.status == 0, qPrintable(refresh.err));
        const auto needed = readCatalogue(workspace.path(QTest::currentDataTag()));
        QVERIFY(!needed.isEmpty());
        auto kept = readCatalogue(catalogue);
        QStringList faults;
        for (const auto& [key, entry] : needed.asKeyValueRange()) {
            if (const QStringList forms = kept.take(key).forms;
                forms.size() != entry.forms.size() || forms.contains("")) {
                faults << "untranslated: " + key;
            }
        }
        for (const QString& key : kept.keys()) {
            faults << "stale: " + key;
        }
        QVERIFY2(faults.isEmpty(),
                 qPrintable("run `./dev translate`, and fill in what is unfinished\n" + faults.join(u'\n')));
    }

    void translationsKeepTheirMarks_data() { addCatalogues(); }

    void translationsKeepTheirMarks() {
        QFETCH(const QString, catalogue);
        const auto entries = readCatalogue(catalogue);
        QVERIFY(!entries.isEmpty());
        for (const CatalogueEntry& entry : entries) {
            for (const QString& form : entry.forms) {
                QVERIFY2(form.isEmpty() || marksIn(form) == marksIn(entry.source),
                         qPrintable(entry.source + "\n" + form));
            }
        }
    }

    void theEnvironmentChoosesTheLanguage_data() {
        QTest::addColumn<QString>("start");
        QTest::newRow("LANG=de_DE.UTF-8") << "Aufruf:";
        QTest::newRow("LANG=de_CH.UTF-8") << "Aufruf:";
        QTest::newRow("LANG=fr_FR.UTF-8") << "Usage:";
        QTest::newRow("LANG=fr_FR.UTF-8 LANGUAGE=fr:de") << "Aufruf:";
        QTest::newRow("LANG=de_DE.UTF-8 LANGUAGE=en:de") << "Usage:";
        QTest::newRow("LANG=de_DE.UTF-8 LC_MESSAGES=en_GB.UTF-8") << "Usage:";
        QTest::newRow("LANG=en_US.UTF-8 LC_NUMERIC=de_DE.UTF-8") << "Usage:";
        QTest::newRow("LANG=de_DE.UTF-8 LANGUAGE=de LC_ALL=C") << "Usage:";
    }

    void theEnvironmentChoosesTheLanguage() {
        QFETCH(const QString, start);
        Workspace workspace;
        for (const QString& setting : QString(QTest::currentDataTag()).split(u' ')) {
            workspace.setVariable(setting.section(u'=', 0, 0), setting.section(u'=', 1));
        }
        QCOMPARE(workspace.mshell("--help").out.section(u' ', 0, 0), start);
    }

    void countsHaveTheirPluralForms() {
        Workspace workspace;
        workspace.write("one.csv", "mcc,mnc,lac,cid,lat,lon\n1,1,1,1,0,0\n");
        workspace.write("two.csv", "mcc,mnc,lac,cid,lat,lon\n1,1,1,2,0,0\n1,1,1,3,0,0\n");
        const auto counts = [&](const QString& phone) {
            const QString report = workspace.mshell("phone import one.csv two.csv --phone " + phone).err;
            return QString(report).remove(QRegularExpression(".*: "));
        };
        QCOMPARE(counts("english"), "added 1 cell\nadded 2 cells\n");
        workspace.setVariable("LANG", "de_DE.UTF-8");
        QCOMPARE(counts("german"), "1 Zelle hinzugefügt\n2 Zellen hinzugefügt\n");
    }
};

MSHELL_TEST(TranslationTest)
#include "translation_test.moc"

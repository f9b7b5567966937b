#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace mshell::testing;

namespace {

QDir sourceTree() {
    return {MSHELL_SOURCE_DIR};
}

QString textOfPage(const QString& page) {
    QFile file(sourceTree().filePath(page));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// Its first line gives the kind, and may name a file.
QRegularExpression fencedBlock() {
    return QRegularExpression("^```(?<kind>\\w*) ?(?<file>.*)\\n(?<text>(?:.*\\n)*?)```$",
                              QRegularExpression::MultilineOption);
}

QString proseOf(const QString& page) {
    return textOfPage(page).remove(fencedBlock());
}

/// As GitHub makes them from headings.
QStringList anchorsOf(const QString& page) {
    QStringList anchors;
    for (const QString& line : proseOf(page).split(u'\n').filter(QRegularExpression("^#+ "))) {
        anchors << line.section(u' ', 1).toLower().remove(QRegularExpression("[^\\w -]")).replace(u' ', u'-');
    }
    return anchors;
}

void copyExamples(const Workspace& workspace) {
    for (QDirIterator files(sourceTree().filePath("resources/examples"), QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        QFile file(files.next());
        QVERIFY(file.open(QIODevice::ReadOnly));
        workspace.write(sourceTree().relativeFilePath(file.fileName()), file.readAll());
    }
}

/// `transcript` is a command and what it shows. Lines after a shell's prompt are typed, and `…` stands for any lines.
void replayCommand(const Workspace& workspace, const QString& transcript) {
    const QString command = transcript.section(u'\n', 0, 0);
    QVERIFY2(command.startsWith("mshell "), qPrintable(command));
    QString typed;
    QString pattern;
    for (const QString& line : transcript.chopped(1).split(u'\n').mid(1)) {
        if (const auto prompt = QRegularExpression("^(m|basic)>").match(line); prompt.hasMatch()) {
            typed += line.mid(prompt.capturedLength()) + u'\n';
        } else {
            pattern += line == u"…" ? "(.*\\n)*?" : QRegularExpression::escape(line + u'\n');
        }
    }
    const Result result = workspace.mshell(command.section(u' ', 1), typed.toUtf8());
    const QString shown = result.out + result.err;
    QVERIFY2(QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(shown).hasMatch(),
             qPrintable(command + " shows:\n" + shown));
}

void expectSuccess(const Workspace& workspace, const QString& command, const QString& example) {
    const Result result = workspace.mshell(command);
    QVERIFY2(result.status == 0 && !result.err.contains("warning:"), qPrintable(example + result.err));
}

} // namespace

/// The README and the pages under docs/. See "Examples in the manual" in docs/architecture.md.
class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("page");
        QTest::newRow("README.md") << "README.md";
        for (const QString& name : QDir(sourceTree().filePath("docs")).entryList({"*.md"})) {
            QTest::newRow(qPrintable(name)) << "docs/" + name;
        }
    }

    void examplesDoWhatThePageSays() {
        QFETCH_GLOBAL(QString, page);
        const Workspace workspace;
        copyExamples(workspace);
        for (const auto& block : fencedBlock().globalMatch(textOfPage(page))) {
            const QString kind = block.captured("kind");
            const QString file = block.captured("file");
            const QString text = block.captured("text");
            if (kind == "console") {
                const QRegularExpression dollar("^\\$ ", QRegularExpression::MultilineOption);
                for (const QString& transcript : text.split(dollar, Qt::SkipEmptyParts)) {
                    replayCommand(workspace, transcript);
                }
            } else if (kind == "m" || kind == "basic") {
                const QString name = !file.isEmpty() ? file : (kind == "m" ? "example.m" : "example.lis");
                workspace.write(name, text.toUtf8());
                expectSuccess(workspace, (file.isEmpty() ? "run --clock virtual " : "check ") + name, text);
            } else if (!file.isEmpty()) {
                workspace.write(file, text.toUtf8());
            } else {
                QVERIFY2(kind == "text" || kind == "sh", qPrintable("a block of no known kind:\n" + text));
            }
        }
    }

    void noExampleHidesInAnIndentedBlock() {
        QFETCH_GLOBAL(QString, page);
        QCOMPARE(QRegularExpression("\\n\\n {4}.*").match(proseOf(page)).captured(), QString());
    }

    void linksLeadSomewhere() {
        QFETCH_GLOBAL(QString, page);
        const QRegularExpression link(R"(\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\))");
        for (const auto& match : link.globalMatch(proseOf(page).remove(QRegularExpression("`[^`\\n]*`")))) {
            const QString target =
                match.captured(1).isEmpty() ? page : QFileInfo(page).dir().filePath(match.captured(1));
            QVERIFY2(sourceTree().exists(target), qPrintable(match.captured()));
            QVERIFY2(match.captured(2).isEmpty() || anchorsOf(target).contains(match.captured(2)),
                     qPrintable(match.captured()));
        }
    }

    void theReadmeLeadsToThePage() {
        QFETCH_GLOBAL(QString, page);
        QVERIFY(page == "README.md" || textOfPage("README.md").contains("](" + page + ")"));
    }
};

MSHELL_TEST(ManualTest)

#include "manual_test.moc"

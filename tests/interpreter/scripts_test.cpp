#include "interpreter/library/builtins.h"
#include "tests/interpreter/sandbox.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

std::optional<std::string> contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? std::optional(file.readAll().toStdString()) : std::nullopt;
}

} // namespace

/// Runs each script under tests/scripts. A comment `//> text` is a line that it must print, and `//! text` is part of
/// an error that must be reported on that line. In the folder `warnings`, `//? text` is that for a warning. Modules lie
/// beside the script or one folder up.
class ScriptsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void scriptDoesWhatItsCommentsSay_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<bool>("collectsAlways");
        const QDir root(MSHELL_SOURCE_DIR "/tests/scripts");
        for (QDirIterator scripts(root.path(), {"*.m"}, QDir::Files, QDirIterator::Subdirectories);
             scripts.hasNext();) {
            const QString path = scripts.next();
            const QString name = root.relativeFilePath(path);
            QTest::newRow(qPrintable(name)) << path << false;
            QTest::newRow(qPrintable(name + ", collecting at every allocation")) << path << true;
        }
    }

    void scriptDoesWhatItsCommentsSay() {
        QFETCH(QString, path);
        QFETCH(bool, collectsAlways);
        const std::string text = contentsOf(path).value();
        QString expectedOutput;
        QMap<int, QString> expectedErrors;
        for (int number = 1; const QString& line : QString::fromStdString(text).split('\n')) {
            if (const qsizetype mark = line.indexOf("//>"); mark >= 0) {
                expectedOutput += line.mid(mark + 4) + "\n";
            } else if (const qsizetype start = std::max(line.indexOf("//! "), line.indexOf("//? ")); start >= 0) {
                expectedErrors[number] = line.mid(start + 4);
            }
            ++number;
        }
        QVERIFY(!expectedOutput.isEmpty() || !expectedErrors.isEmpty());

        const auto findModule = [&](const std::string& name) -> std::optional<m::SourceFile> {
            for (const char* folder : {"/", "/../"}) {
                if (const auto bytes = contentsOf(QFileInfo(path).path() + folder + name.c_str() + ".mm")) {
                    return m::SourceFile{name + ".mm", *bytes};
                }
            }
            return std::nullopt;
        };
        Outcome outcome = runText(text, {.collectsAtEveryAllocation = collectsAlways}, findModule);
        if (QFileInfo(path).dir().dirName() == "warnings" && outcome.errors.empty()) {
            outcome.errors =
                m::check({"main.m", text}, "", std::make_shared<Library>(coreLibrary()), findModule).diagnostics;
        }
        for (const Diagnostic& error : outcome.errors) {
            const QString expected = expectedErrors.take(error.location.position().line);
            const QString reported = QString::fromStdString(error.message + "\n" + error.note);
            QVERIFY2(!expected.isEmpty() && reported.contains(expected), render(error).c_str());
        }
        QCOMPARE(expectedErrors.values(), QStringList());
        QCOMPARE(QString::fromStdString(outcome.output).split('\n'), expectedOutput.split('\n'));
    }
};

MSHELL_TEST(ScriptsTest)

#include "scripts_test.moc"

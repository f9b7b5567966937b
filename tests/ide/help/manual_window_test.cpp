#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QPushButton>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>

using namespace mshell::testing;

namespace {

QTextBrowser& manualOf(const Ide& ide) {
    return *ide.find("manual").findChild<QTextBrowser*>();
}

void clickLink(QTextBrowser& manual, const QString& text) {
    QTextCursor cursor = manual.document()->find(text, 0, QTextDocument::FindCaseSensitively);
    cursor.setPosition(cursor.selectionStart() + 2);
    manual.setTextCursor(cursor);
    QTest::mouseClick(manual.viewport(), Qt::LeftButton, {}, manual.cursorRect(cursor).center());
}

QString topLineOf(const QTextBrowser& manual) {
    return manual.cursorForPosition({30, 8}).block().text();
}

} // namespace

class ManualWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLinkLeadsToItsHeadingAndBackReturns() {
        const Ide ide;
        ide.choose("Help", "First Steps");
        QTextBrowser& manual = manualOf(ide);
        // Low enough for any heading to reach the top.
        manual.setFixedHeight(150);
        clickLink(manual, "writes such a test");
        QCOMPARE(manual.source().fileName(), "ide.md");
        QCOMPARE(topLineOf(manual), "Recording a test");
        QTest::mouseClick(ide.find("manual").findChild<QPushButton*>(), Qt::LeftButton);
        QCOMPARE(manual.document()->begin().text(), "First steps");
    }

    void aLinkToASourceFileLeavesThePage() {
        const Ide ide;
        ide.choose("Help", "Manual");
        QTextBrowser& manual = manualOf(ide);
        clickLink(manual, "Architecture");
        QCOMPARE(manual.source().fileName(), "architecture.md");
        clickLink(manual, "bytecode.h");
        QCOMPARE(manual.document()->begin().text(), "Architecture");
    }
};

MSHELL_TEST(ManualWindowTest)

#include "manual_window_test.moc"

#include "app/ide/look/language_menu.h"
#include "app/translation/translation.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QMenuBar>
#include <QPushButton>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

QString firstMenuOf(const Ide& ide) {
    return ide.window.menuBar()->actions().first()->text();
}

void chooseLanguage(const QString& dataFolder, const QString& code) {
    Settings(dataFolder).setValue("window/language", code);
}

/// The entries of a menu and of those below it whose accelerator an earlier one has.
QStringList clashesIn(const QWidget& menu) {
    QStringList clashes;
    QSet<QKeySequence> taken;
    for (const QAction* action : menu.actions()) {
        if (const QKeySequence key = QKeySequence::mnemonic(action->text()); !key.isEmpty()) {
            if (taken.contains(key)) {
                clashes << action->text();
            }
            taken << key;
        }
        if (const QMenu* below = action->menu()) {
            clashes << clashesIn(*below);
        }
    }
    return clashes;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

    static void addLanguages() {
        QTest::addColumn<QString>("code");
        for (const QString& code : spokenLanguages()) {
            QTest::newRow(qPrintable(code)) << code;
        }
    }

private Q_SLOTS:
    void theChosenLanguageIsSpokenFromTheNextStartOn() {
        const QTemporaryDir data;
        const auto choose = [](const Ide& ide, const QString& entry) {
            auto& menu = ide.find<LanguageMenu>();
            menu.popup({});
            for (QAction* action : menu.actions()) {
                if (action->text() == entry) {
                    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
                }
            }
        };
        {
            const Ide ide(data.path());
            choose(ide, "Deutsch");
            QCOMPARE(ide.status(), "The language changes when the IDE starts again.");
            QCOMPARE(firstMenuOf(ide), "&File");
        }
        {
            const Ide ide(data.path());
            QCOMPARE(firstMenuOf(ide), "&Datei");
            const QMessageBox box(QMessageBox::Question, {}, {}, QMessageBox::Cancel);
            QCOMPARE(box.button(QMessageBox::Cancel)->text(), "Abbrechen");
            choose(ide, "Wie das &System");
        }
        QCOMPARE(firstMenuOf(Ide(data.path())), "&File");
    }

    void anUnknownLanguageLeavesItToTheLocale() {
        const QTemporaryDir data;
        chooseLanguage(data.path(), "xx");
        QCOMPARE(firstMenuOf(Ide(data.path())), "&File");
    }

    void noMenuHasAnAcceleratorTwice_data() { addLanguages(); }

    void noMenuHasAnAcceleratorTwice() {
        QFETCH(const QString, code);
        const QTemporaryDir data;
        chooseLanguage(data.path(), code);
        QCOMPARE(clashesIn(*Ide(data.path()).window.menuBar()).join(", "), "");
    }

    void theWindowFitsALaptop_data() { addLanguages(); }

    void theWindowFitsALaptop() {
        QFETCH(const QString, code);
        const QTemporaryDir data;
        chooseLanguage(data.path(), code);
        const Ide ide(data.path());
        for (const char* dock : {"messages", "contacts", "network", "device"}) {
            ide.reveal(dock);
            QCOMPARE_LE(ide.window.minimumSizeHint().width(), 1366);
        }
    }
};

MSHELL_TEST(LanguageTest)
#include "language_test.moc"

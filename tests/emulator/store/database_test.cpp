#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QTemporaryDir>
#include <QTest>

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace mshell;
using namespace mshell::testing;

namespace {

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void overwrite(const QString& path, qint64 offset, const QByteArray& bytes) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(offset));
    QCOMPARE(file.write(bytes), bytes.size());
}

/// Runs `work` in another process, which is killed when it calls the function that it is given.
bool isKilledIn(const std::function<void(const std::function<void()>&)>& work) {
    const pid_t child = fork();
    if (child == 0) {
        failureOf([&] { work([] { std::raise(SIGKILL); }); });
        _exit(1);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

} // namespace

class DatabaseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void createsItsFileAtFirstUse() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("phone.db");
        {
            StoredPhone phone(path);
            phone.database.check();
            QVERIFY(!QFile::exists(path));
            phone.messages.add({.text = "kept"});
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"phone.db"});
        QCOMPARE(StoredPhone(path).messages.get(1).text, "kept");
    }

    void keepsEveryUnitOfAText() {
        StoredPhone phone;
        for (const QString& text :
             {QString(), QString("007"), QString("'; --Ж😀"), QString(3, QChar(0)), QString(QChar(0xd83d)) + 'x',
              QString(QChar(0xfeff)) + 'x', QString(QChar(0xfffe)), QString(QChar(0xffff))}) {
            QCOMPARE(phone.messages.get(phone.messages.add({.text = text})).text, text);
        }
    }

    void undoesAnInnerTransactionAlone() {
        StoredPhone phone;
        Transaction outer(phone.database);
        const RecordId kept = phone.messages.add({});
        {
            const Transaction inner(phone.database);
            phone.messages.add({});
        }
        outer.commit();
        QCOMPARE(phone.messages.ids(), QList<RecordId>{kept});
    }

    void announcesChangesTogetherOnceTheyAreSaved() {
        StoredPhone phone;
        QList<QList<RecordId>> announced;
        connect(&phone.messages, &Store::changed, [&](const QList<RecordId>& ids) { announced.append(ids); });
        {
            const Transaction undone(phone.database);
            phone.messages.restore(9, {});
        }
        Transaction transaction(phone.database);
        phone.messages.add({});
        phone.messages.add({});
        QVERIFY(announced.isEmpty());
        transaction.commit();
        phone.messages.remove(1);
        QCOMPARE(announced, (QList<QList<RecordId>>{{1, 2}, {1}}));
    }

    void runsAQueryWhileItsRowsAreBeingRead() {
        Database database;
        const char* sql = "SELECT ? UNION ALL SELECT 2";
        Rows outer = database.query(sql, {1});
        QVERIFY(outer.next());
        QCOMPARE(database.ids(sql, {7}), (QList<RecordId>{7, 2}));
        QVERIFY(outer.next());
        QCOMPARE(outer.integer(0), 2);
    }

    void opensWholeAfterAKillInMidWrite() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("phone.db");
        QVERIFY(isKilledIn([&](const auto& kill) {
            StoredPhone phone(path);
            phone.messages.add({.text = "saved"});
            // A small cache forces the unfinished work out to the disk.
            phone.database.execute("PRAGMA cache_size = 4");
            const Transaction transaction(phone.database);
            phone.messages.update(1, {.text = "lost"});
            phone.messages.add({.text = QString(1'000'000, 'x')});
            kill();
        }));
        QVERIFY(QFileInfo(path + "-wal").size() > 900'000);
        const StoredPhone phone(path);
        QCOMPARE(phone.messages.ids(), QList<RecordId>{1});
        QCOMPARE(phone.messages.get(1).text, "saved");
    }

    void leavesAnUnusableFileUntouched_data() {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("tag");
        QTest::addColumn<QString>("reason");
        QTest::newRow("newer") << "PRAGMA user_version = 999"
                               << "ErrNotSupported"
                               << "newer version";
        QTest::newRow("foreign") << "PRAGMA application_id = 1"
                                 << "ErrCorrupt"
                                 << "not the database";
        QTest::newRow("no header") << "header"
                                   << "ErrCorrupt"
                                   << "damaged";
        QTest::newRow("bad page") << "page"
                                  << "ErrCorrupt"
                                  << "damaged";
        QTest::newRow("cut short") << "cut"
                                   << "ErrCorrupt"
                                   << "damaged";
        QTest::newRow("one byte") << "byte"
                                  << "ErrCorrupt"
                                  << "not the database";
        QTest::newRow("newer and killed") << "kill"
                                          << "ErrNotSupported"
                                          << "newer version";
    }

    void leavesAnUnusableFileUntouched() {
        QFETCH(QString, fault);
        QFETCH(QString, tag);
        QFETCH(QString, reason);
        const QTemporaryDir folder;
        const QString path = folder.filePath("phone.db");
        StoredPhone(path).messages.add({.text = "x"});
        if (fault.startsWith("PRAGMA")) {
            Database(path).execute(qPrintable(fault));
        } else if (fault == "kill") {
            QVERIFY(isKilledIn([&](const auto& kill) {
                Database database(path);
                database.execute("PRAGMA user_version = 999");
                kill();
            }));
        } else if (fault == "cut" || fault == "byte") {
            QVERIFY(QFile::resize(path, fault == "cut" ? 10'000 : 1));
        } else {
            overwrite(path, fault == "page" ? 4096 * 5 : 0, QByteArray(4096, 'z'));
        }
        const QByteArray before = contentsOf(path) + contentsOf(path + "-wal");
        {
            StoredPhone phone(path);
            const QString failure = failureOf([&] { phone.database.check(); });
            QVERIFY2(failure.startsWith(tag + ": " + path) && failure.contains(reason), qPrintable(failure));
            MSHELL_COMPARE_FAILURE(phone.messages.add({}), tag);
        }
        QVERIFY(contentsOf(path) + contentsOf(path + "-wal") == before);
    }

    void savesNothingOfATransactionThatFilledTheDisk() {
        StoredPhone phone;
        phone.database.execute("PRAGMA max_page_count = 50");
        {
            Transaction transaction(phone.database);
            phone.messages.add({});
            MSHELL_COMPARE_FAILURE(phone.messages.add({.text = QString(500'000, 'x')}),
                                   "ErrDiskFull: the disk is full");
            MSHELL_COMPARE_FAILURE(phone.messages.add({}), "ErrDiskFull");
            MSHELL_COMPARE_FAILURE(transaction.commit(), "ErrDiskFull");
        }
        QVERIFY(phone.messages.ids().isEmpty());
        QVERIFY(phone.messages.contains(phone.messages.add({})));
    }
};

MSHELL_TEST(DatabaseTest)
#include "database_test.moc"

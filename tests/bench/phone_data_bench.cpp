#include "tests/bench/benchmark.h"
#include "tests/support/stored_phone.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace mshell::bench {
namespace {

using testing::StoredPhone;
using EntryMaker = QString (*)(int);

constexpr int contactCount = 10'000;
constexpr int messageCount = 50'000;
constexpr int cellCount = 500'000;
constexpr int lookUps = 2000;

QString numberOf(int index) {
    return QString("+4470%1").arg(index * 37, 8, 10, QChar('0'));
}

QString card(int index) {
    return QString("BEGIN:VCARD\nVERSION:3.0\nN:Quill%1;Ila\nTEL;TYPE=CELL:%2\nEMAIL:ila%1@example.org\nEND:VCARD\n")
        .arg(index)
        .arg(numberOf(index));
}

QString sms(int index) {
    return QString("<sms address='%1' date='%2' type='1' body='The kiln is at %2 degrees'/>\n")
        .arg(numberOf(index % contactCount))
        .arg(index);
}

/// Half of the cells crowd into a square of 2 km, the rest cover a continent, and one in 10,000 reaches 3,000 km.
QString cell(int index) {
    QRandomGenerator random(index);
    const double side = index % 2 == 0 ? 0.02 : 20;
    const double latitude = 40 + random.bounded(side);
    const double longitude = random.bounded(side);
    return QString("1,1,1,%1,%2,%3,%4\n")
        .arg(index)
        .arg(latitude, 0, 'f', 6)
        .arg(longitude, 0, 'f', 6)
        .arg(index % 10'000 == 1 ? 3'000'000 : random.bounded(100, 30'000));
}

/// Imports a quarter of the entries into a phone of their own, and then all of them into `phone`.
void measureImport(Report& report, StoredPhone& phone, const QString& what, int count, EntryMaker entry,
                   const QByteArray& header = {}, const QByteArray& footer = {}) {
    const auto timeFor = [&](StoredPhone& target, int entries) {
        QByteArray file = header;
        for (int index = 0; index < entries; ++index) {
            file += entry(index).toUtf8();
        }
        file += footer;
        qint64 added = 0;
        const double milliseconds = millisecondsFor([&] { added = target.import(file).added; });
        if (added != entries) {
            report.fail("the import lost " + what);
        }
        report.figure(QString("import %1 %2").arg(entries).arg(what), milliseconds, "ms");
        return milliseconds / entries;
    };
    const QTemporaryDir folder;
    StoredPhone small(folder.filePath("phone.db"));
    const double each = timeFor(small, count / 4);
    report.figure("time per entry, against that of a quarter", timeFor(phone, count) / each, "x", 1.5);
}

void measureLookUps(Report& report, const StoredPhone& phone) {
    QRandomGenerator random(1);
    qsizetype found = 0;
    const auto measure = [&](const QString& what, const std::function<bool()>& lookUp) {
        found = 0;
        report.figure(what, millisecondsFor([&] { found += lookUp() ? 1 : 0; }, lookUps), "ms", 1);
        if (found != lookUps) {
            report.fail(what + " found nothing");
        }
    };
    measure("find a number",
            [&] { return phone.contacts.findNumber(numberOf(random.bounded(contactCount))).size() == 1; });
    measure("get a message", [&] { return !phone.messages.get(1 + random.bounded(messageCount)).text.isEmpty(); });

    report.figure("first position, which builds the index", millisecondsFor([&] {
                      phone.cells.serving({0, 0});
                  }),
                  "ms");
    const auto servedIn = [&](double latitude, double side) {
        return [&, latitude, side] {
            return phone.cells.serving({latitude + random.bounded(side), random.bounded(side)}).has_value();
        };
    };
    measure("position among scattered cells", servedIn(40, 20));
    measure("position in a crowd of 250000 cells", servedIn(40, 0.02));
    measure("position 10 km from that crowd", servedIn(39.9, 0.02));
    measure("position that only huge cells reach", servedIn(30, 5));
}

void phoneData(Report& report) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("phone.db");
    {
        StoredPhone phone(path);
        measureImport(report, phone, "contacts", contactCount, card);
        measureImport(report, phone, "messages", messageCount, sms, "<smses>", "</smses>");
        measureImport(report, phone, "cells", cellCount, cell, "mcc,mnc,lac,cid,lat,lon,range\n");
    }
    StoredPhone phone(path);
    report.figure("open and check that phone", millisecondsFor([&] { phone.database.check(); }), "ms");
    measureLookUps(report, phone);
}

MSHELL_BENCHMARK("phone-data", phoneData);

} // namespace
} // namespace mshell::bench

#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QRandomGenerator>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

RecordId addCell(StoredPhone& phone, int cid, double latitude, double longitude, double range) {
    return phone.cells.add({{1, 1, 1, cid}, latitude, longitude, range});
}

RecordId servingAt(const StoredPhone& phone, double latitude, double longitude) {
    return phone.cells.serving({latitude, longitude}).value_or(ServingCell()).id;
}

} // namespace

class CellStoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theNearestCellThatReachesServes() {
        StoredPhone phone;
        QVERIFY(phone.cells.isEmpty());
        QCOMPARE(servingAt(phone, 0, 0), 0);
        const RecordId small = addCell(phone, 1, 0, 0, 1000);
        const RecordId wide = addCell(phone, 2, 0, 0.1, 20'000);
        QVERIFY(!phone.cells.isEmpty());
        QCOMPARE(servingAt(phone, 0, 0.008), small);
        QCOMPARE(servingAt(phone, 0, 0.01), wide);
        QCOMPARE(servingAt(phone, 0, -0.1), 0);
        QCOMPARE(qRound(phone.cells.serving({0, 0.001}).value_or(ServingCell()).distance), 111);
    }

    void searchesTheStartOfNumbersAndAnyPartOfNames() {
        StoredPhone phone;
        phone.cells.add({{1, 2, 30, 4711}, 0, 0, 9, "Zürich [Süd] 5-G"});
        phone.cells.add({{1, 2, 47, 600}, 0, 0, 5, "a^b*"});
        using Ids = QList<RecordId>;
        QCOMPARE(phone.cells.search("47"), (Ids{1, 2}));
        QCOMPARE(phone.cells.search("47", CellStore::Column::Range), (Ids{2, 1}));
        QCOMPARE(phone.cells.search("711"), Ids());
        QCOMPARE(phone.cells.search(" ZÜR  47 [süd] 5-g"), Ids{1});
        QCOMPARE(phone.cells.search("*"), Ids{2});
        QCOMPARE(phone.cells.search("^B"), Ids{2});
        QCOMPARE(phone.cells.search("?"), Ids());
    }

    void aSampleThinsCrowdsAndKeepsLoners() {
        StoredPhone phone;
        for (int cid = 0; cid < 1000; ++cid) {
            addCell(phone, cid, 0, cid * 1e-6, 10);
        }
        const RecordId loner = addCell(phone, 1000, 0, 0.5, 10);
        addCell(phone, 1001, 0, 2, 150'000);
        const CellIndex::Disc area(0, 0, 0, 100'000);
        QCOMPARE(phone.cells.index().sample(area, 0).size(), 1001U);
        const auto thinned = phone.cells.index().sample(area, 1000);
        QVERIFY(thinned.size() < 30);
        QCOMPARE(std::ranges::count(thinned, loner, &CellIndex::Disc::id), 1);

        phone.cells.remove(loner);
        QCOMPARE(phone.cells.index().overlapping(area, 1001).value().size(), 1001U);
        QVERIFY(!phone.cells.index().overlapping(area, 1000));
    }

    void theFirstOfEquallyNearCellsServes() {
        StoredPhone phone;
        for (int cid = 100; cid > 0; --cid) {
            addCell(phone, cid, 47, 8, 1000);
        }
        QCOMPARE(servingAt(phone, 47.001, 8), 1);
    }

    void reachesAcrossThePolesAndTheDateLine() {
        StoredPhone phone;
        const RecordId polar = addCell(phone, 1, 89.999, 10, 300);
        const RecordId eastern = addCell(phone, 2, 0, 179.999, 300);
        const RecordId global = addCell(phone, 3, 10, 10, 1e9);
        QCOMPARE(servingAt(phone, 89.999, -170), polar);
        QCOMPARE(servingAt(phone, 0, -179.999), eastern);
        QCOMPARE(servingAt(phone, -10, -170), global);
    }

    void followsEditsAndRollbacks() {
        StoredPhone phone;
        const RecordId id = addCell(phone, 1, 0, 0, 1000);
        QCOMPARE(servingAt(phone, 0, 0), id);
        phone.cells.update(id, {{1, 1, 1, 1}, 5, 5, 1000});
        QCOMPARE(servingAt(phone, 0, 0), 0);
        {
            const Transaction undone(phone.database);
            phone.cells.remove(id);
            QCOMPARE(servingAt(phone, 5, 5), 0);
        }
        QCOMPARE(servingAt(phone, 5, 5), id);
    }

    void agreesWithMeasuringEveryCell() {
        StoredPhone phone;
        QRandomGenerator random(1);
        std::vector<Cell> cells;
        for (int cid = 0; cid < 1000; ++cid) {
            cells.push_back(
                {{1, 1, 1, cid}, 60 + random.bounded(1.0), random.bounded(2.0), std::pow(10, 1 + random.bounded(3.0))});
            phone.cells.add(cells.back());
        }
        for (int trial = 0; trial < 200; ++trial) {
            const QGeoCoordinate position(60 + random.bounded(1.0), random.bounded(2.0));
            std::pair<double, RecordId> best{1e9, 0};
            for (const Cell& cell : cells) {
                if (const double distance = position.distanceTo(cell.position()); distance <= cell.range) {
                    best = std::min(best, {distance, cell.identity.cid + 1});
                }
            }
            QCOMPARE(servingAt(phone, position.latitude(), position.longitude()), best.second);
        }
    }

    void refusesImpossibleAndRepeatedCells() {
        StoredPhone phone;
        addCell(phone, 1, 0, 0, 1);
        const RecordId other = addCell(phone, 2, 0, 0, 1);
        MSHELL_COMPARE_FAILURE(addCell(phone, 1, 1, 1, 1), "ErrAlreadyExists");
        MSHELL_COMPARE_FAILURE(phone.cells.update(other, {{1, 1, 1, 1}, 0, 0, 1}), "ErrAlreadyExists");
        MSHELL_COMPARE_FAILURE(addCell(phone, 3, qQNaN(), 0, 1), "ErrArgument: the latitude");
        MSHELL_COMPARE_FAILURE(addCell(phone, 3, 0, 0, 0), "ErrArgument: the range");
        MSHELL_COMPARE_FAILURE(phone.cells.remove(9), "ErrNotFound");
    }
};

MSHELL_TEST(CellStoreTest)
#include "cell_store_test.moc"

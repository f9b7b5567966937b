#include "tests/fuzz/target.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

using namespace mshell;

namespace {

std::string damaged(std::string bytes, std::mt19937& random) {
    for (auto changes = 1 + random() % 3; changes > 0 && !bytes.empty(); --changes) {
        const std::size_t place = random() % bytes.size();
        const std::size_t length = 1 + random() % 12;
        const std::string other = bytes.substr(random() % bytes.size(), length);
        switch (random() % 5) {
        case 0:
            bytes[place] = static_cast<char>(random());
            break;
        case 1:
            bytes.erase(place, length);
            break;
        case 2:
            bytes.insert(place, other);
            break;
        case 3:
            bytes.replace(place, length, other);
            break;
        default:
            bytes.resize(place);
        }
    }
    return bytes;
}

/// Nothing if all is well.
QString brokenPromiseOf(const fuzz::Target& target, const std::string& input) {
    try {
        target.run(input);
        return {};
    } catch (const std::exception& error) {
        return QString(error.what()) + ", for: " + QByteArray::fromStdString(input).toPercentEncoding(" ,:;=()[]'\"");
    }
}

} // namespace

/// The fuzzer's targets on their samples, which include all that it has ever found, and on seeded damage to them.
class ReadersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aReaderKeepsItsPromises_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; const fuzz::Target& target : fuzz::allTargets()) {
            QTest::newRow(qPrintable(target.name)) << index++;
        }
    }

    void aReaderKeepsItsPromises() {
        QFETCH(int, index);
        const fuzz::Target target = fuzz::allTargets().at(index);
        const std::vector<std::string> samples = target.samples();
        QVERIFY(!samples.empty());
        for (const std::string& sample : samples) {
            QCOMPARE(brokenPromiseOf(target, sample), "");
        }
        std::mt19937 random(1);
        for (std::size_t round = 0; round < 200; ++round) {
            QCOMPARE(brokenPromiseOf(target, damaged(samples[round % samples.size()], random)), "");
        }
    }
};

MSHELL_TEST(ReadersTest)

#include "readers_test.moc"

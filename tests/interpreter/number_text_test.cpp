#include "interpreter/runtime/number_text.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>
#include <random>

using namespace mshell;

namespace {

/// The rule in whole numbers: 15 significant digits first, then half away from zero. For 1e-3 to 1e9.
QString byTheRule(double number, int decimals) {
    const QStringList parts = QString::number(std::abs(number), 'e', 14).split(u'e');
    const qint64 digits = QString(parts[0]).remove(u'.').toLongLong();
    const auto divisor = static_cast<qint64>(std::pow(10, 14 - parts[1].toInt() - decimals));
    const qint64 rounded = (digits + divisor / 2) / divisor;
    QString text = QString::number(rounded).rightJustified(decimals + 1, u'0');
    text.insert(text.size() - decimals, decimals > 0 ? "." : "");
    return number < 0 && rounded > 0 ? u'-' + text : text;
}

/// Half of them lie on or beside a tie.
double someNumber(std::mt19937_64& random) {
    const double scale = std::pow(10, random() % 12);
    const double number = random() % 2 == 0
                              ? (1 + std::generate_canonical<double, 53>(random) * 8.9) * scale / 1000
                              : (static_cast<double>(random() % 1'000'000'000 >> random() % 30) + 0.5) / scale;
    return random() % 2 == 0 ? number : -number;
}

} // namespace

class NumberTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void randomNumbersFollowTheRule() {
        std::mt19937_64 random(1);
        for (int round = 0; round < 20'000; ++round) {
            const double number = someNumber(random);
            if (std::abs(number) < 0.001) {
                continue;
            }
            const auto decimals = static_cast<int>(random() % 6);
            QCOMPARE(QString::fromStdString(fixedText(number, decimals)), byTheRule(number, decimals));

            const qsizetype beforePoint = QString::number(static_cast<qint64>(std::abs(number))).size() + (number < 0);
            QString printed = byTheRule(number, static_cast<int>(11 - beforePoint));
            while (printed.contains(u'.') && (printed.endsWith(u'0') || printed.endsWith(u'.'))) {
                printed.chop(1);
            }
            NumberBuffer buffer;
            QCOMPARE(QStringView(printNumber(number, buffer)), printed);
        }
    }
};

MSHELL_TEST(NumberTextTest)

#include "number_text_test.moc"

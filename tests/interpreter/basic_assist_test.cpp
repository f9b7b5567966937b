#include "interpreter/basic/assist/insight.h"
#include "interpreter/basic/assist/renumber.h"
#include "interpreter/basic/assist/shape.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;

namespace {

/// A listing in which `|` marks the cursor.
struct MarkedListing {
    explicit MarkedListing(QByteArray marked)
        : offset(marked.indexOf('|')),
          source(std::make_shared<Source>("main.lis", marked.replace('|', "").toStdString())),
          insight(basic::readInsight(source, std::make_shared<Library>())) {}

    std::uint32_t offset;
    std::shared_ptr<const Source> source;
    std::unique_ptr<Insight> insight;
};

/// The new text, or the error, and then a line for each warning.
QString renumbered(const QString& text, Renumbering wanted) {
    const Formatting result = basic::renumber(std::make_shared<Source>("main.lis", text.toStdString()), wanted);
    QString shown = QString::fromStdString(result.bytes);
    for (const Diagnostic& problem : result.errors) {
        shown += QString(problem.severity == Severity::Error ? "!%1: %2" : "\n?%1: %2")
                     .arg(problem.location.position().line)
                     .arg(QString::fromStdString(problem.message));
    }
    return shown;
}

} // namespace

class BasicAssistTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachTokenHasItsInk_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("inks");
        const auto add = [](const char* line, const char* inks) { QTest::newRow(line) << line << inks; };
        add("10 if A%>1 then 20", "mm kk ..oc kkkk mm");
        add("5 PRINT LEN('a\\'b'):REM x", "m kkkkk fffosseessoo--- -");
        add("1 GOTO 10+X:GOSUB 7", "m kkkk cco.okkkkk m");
        add("1 DATA a,REM", "m kkkk sssss");
        add("1 RE=1; 'op", "m ..oc! sss");
    }

    void eachTokenHasItsInk() {
        QFETCH(QString, line);
        constexpr std::string_view signs = ".kcse-ofm!";
        QString shown(line.size(), u' ');
        for (const auto& [span, ink] : basic::scanLine(line.replace("'", "\"").toStdString(), 0).stretches) {
            std::fill(shown.begin() + span.begin, shown.begin() + span.end, signs.at(static_cast<std::size_t>(ink)));
        }
        QTEST(shown, "inks");
    }

    void loopsFoldUpToTheirUnconditionalNext() {
        QList<int> depths;
        int state = 0;
        for (const char* line :
             {"1 NEXT K", "2 FOR I=1 TO 2: FOR J=1 TO 2", "3 IF J THEN NEXT J", "4 NEXT J: NEXT I"}) {
            state = basic::scanLine(line, state).state;
            depths << state;
        }
        QCOMPARE(depths, (QList{0, 2, 2, 0}));
    }

    void bracketsAndLoopsHavePartners() {
        const auto partners = [](const char* marked) {
            const MarkedListing listing(marked);
            QList<int> offsets;
            for (const Span span : basic::partnersAt(listing.source->text(), listing.offset)) {
                offsets << static_cast<int>(span.begin);
            }
            return offsets;
        };
        QCOMPARE(partners("1 A=|(B(1)+\")\")"), (QList{4, 13}));
        QCOMPARE(partners("1 A=(B(1)|+2)"), (QList{6, 8}));
        QCOMPARE(partners("1 A=|(1\n2 B=)"), QList<int>());
        QCOMPARE(partners("1 F|OR I=1 TO 2\r\n2 NEXT J\r\n3 next i"), (QList{2, 28}));
        QCOMPARE(partners("1 FOR I=1 TO 2\n2 FOR I=1 TO 2: FOR J=1 TO 2\n3 NEXT| I"), (QList{17, 46}));
    }

    void completionsSuitThePlace_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("offered");
        const auto add = [](const char* text, const char* offered) {
            QTest::newRow(text) << QByteArray("1 score%=1\n").append(text) << offered;
        };
        add("2 s|", "PRINT SCORE%");
        add("|", "PRINT SCORE%");
        add("2 IF A THEN s|", "PRINT SCORE%");
        add("2 PRINT s|", "SIN SCORE%");
        add("2 A=1+|", "SIN SCORE%");
        add("2 IF A t|", "THEN");
        add("2 NEXT s|", "SCORE%");
        add("2 REM s|", "");
        add("2 DATA |", "");
        add("2 PRINT \"s|", "");
        add("2 PRINT \"s|\"", "");
        add("2|", "");
    }

    void completionsSuitThePlace() {
        QFETCH(QByteArray, text);
        const MarkedListing listing(text);
        const std::vector<CodeSymbol> symbols = listing.insight->completionsAt(listing.offset).symbols;
        QStringList found;
        for (const char* name : {"PRINT", "SIN", "THEN", "SCORE%", "S", "+", "MENUADD"}) {
            if (std::ranges::count(symbols, std::string(name), &CodeSymbol::name) > 0) {
                found << name;
            }
        }
        QTEST(found.join(u' '), "offered");
    }

    void theTipIsForTheInnermostFunctionOrElseTheCommand() {
        const auto tipAt = [](const char* marked) {
            const MarkedListing listing(marked);
            const std::optional<CallTip> tip = listing.insight->callAt(listing.offset);
            return tip ? QString::fromStdString(tip->function.forms.back().at(tip->argument)) : QString();
        };
        QCOMPARE(tipAt("1 PLOT |"), "x%");
        QCOMPARE(tipAt("1 PLOT MOD(A(1),|"), "divisor%");
        QCOMPARE(tipAt("1 DRAWLINE MOD(1,2),(3+|"), "y1%");
        QCOMPARE(tipAt("1 IF A THEN DRAWSTRING \",\",|"), "x%");
        QCOMPARE(tipAt("1 PRINT #1,|"), "value");
        for (const char* none : {"1 PLOT|", "1 PLOT 1,2|", "1 PLOT 1,2: |", "1 CLS |", "1 REM |", "1 PLOT 1,\n|"}) {
            QCOMPARE(tipAt(none), "");
        }
    }

    void namesAndJumpsLeadToTheirDefinitions() {
        const auto lineOfDefinition = [](const char* marked) {
            const MarkedListing listing(marked);
            const std::optional<Mention> mention = listing.insight->mentionAt(listing.offset);
            return mention ? mention->symbol.declaration.value_or(Location()).position().line : 0;
        };
        QCOMPARE(lineOfDefinition("1 PRINT a%|\n2 A=1\n3 A%=1\n4 A%=2"), 3);
        QCOMPARE(lineOfDefinition("1 |A(1)=1\n2 DIM A(2)"), 2);
        QCOMPARE(lineOfDefinition("1 GOSUB 3|0\n\n30 RETURN"), 3);
        QCOMPARE(lineOfDefinition("1 GOSUB 3|1\n30 RETURN"), 0);
        QCOMPARE(lineOfDefinition("1 PRINT 3|0\n30 RETURN"), 0);
    }

    void theOutlineHasArraysSubroutinesAndCommentsThatAreJumpedTo() {
        const MarkedListing listing(
            "|10 REM Title\n20 DIM A$(3)\n30 REM Loop\n40 GOSUB 60: GOTO 50\n50 GOTO 30\n60 cls");
        QStringList names;
        for (const OutlineEntry& entry : listing.insight->outline()) {
            names << QString::fromStdString(entry.symbol.name);
        }
        QCOMPARE(names, (QStringList{"A$", "30 Loop", "60 CLS"}));
    }

    void everyStartOfAListingCanBeAskedAboutAtItsEnd() {
        const std::string text =
            "10 FOR I%=1 TO 9: PRINT #1,MID$(\"é\\\"\",(I%),1)\r\n 20 IF NOT A THEN 10:REM\t\n\n)GOTO 1E;";
        for (std::uint32_t length = 0; length <= text.size(); ++length) {
            const MarkedListing listing(QByteArray::fromStdString(text.substr(0, length) + '|'));
            QVERIFY(listing.insight->completionsAt(length).begin <= length);
            QVERIFY(listing.insight->callAt(length).value_or(CallTip()).begin <= length);
            QVERIFY(listing.insight->mentionAt(length).value_or(Mention()).span.end <= length);
            QVERIFY(basic::partnersAt(listing.source->text(), length).size() != 1);
        }
    }

    void renumberingChangesTheNumbersOfLinesAndNothingElse() {
        QCOMPARE(renumbered("7 trap 9:RESTORE 8\r\n\r\n8 DATA 7\r\n 9 IF A=7 THEN 7: GOSUB (8): REM GOTO 7\r\n"
                            "12 TRAP -1: PRINT \"GOTO 7\": LIST 7,9\r\nGOTO 12",
                            {100, 5}),
                 "100 trap 110:RESTORE 105\r\n\r\n105 DATA 7\r\n 110 IF A=7 THEN 100: GOSUB (105): REM GOTO 7\r\n"
                 "115 TRAP -1: PRINT \"GOTO 7\": LIST 100,110\r\nGOTO 115");
    }

    void renumberingKeepsTheOrderAndWhatIsReplacedOrRemoved() {
        QCOMPARE(renumbered("5 GOTO 1\n1 CLS\n3 END\n1 STOP\n3", {}), "30 GOTO 10\n10 CLS\n20 END\n10 STOP\n20");
    }

    void someLinesAreRenumberedOnlyIfTheyKeepTheirPlace() {
        const QString text = "1 GOTO 3\n2 CLS\n3 CLS\n30 GOTO 2";
        QCOMPARE(renumbered(text, {10, 10, {9, 21}}), "1 GOTO 20\n10 CLS\n20 CLS\n30 GOTO 10");
        QCOMPARE(renumbered(text, {20, 10, {9, 21}}), "!4: it would have the number 30, and the line before it 30");
        QCOMPARE(renumbered(text, {1, 1, {9, 21}}), "!2: it would have the number 1, and the line before it 1");
    }

    void renumberingTellsWhatItCannotDo() {
        QCOMPARE(renumbered("1 RESTORE 0", {}), "10 RESTORE 0");
        QCOMPARE(renumbered("1 CLS\n2 CLS", {65'534, 1}), "65534 CLS\n65535 CLS");
        QCOMPARE(renumbered("1 CLS\n2 CLS", {65'535, 1}), "!2: its number would be above 65535");
        QVERIFY(renumbered("1 CLS\n2 GOTO", {}).startsWith("!2: "));
        QCOMPARE(
            renumbered("1 GOTO 1+A\n2 GOSUB 20", {}),
            "10 GOTO 1+A\n20 GOSUB 20\n?1: it computes the number of a line\n?2: it names a line that is not there");
    }
};

MSHELL_TEST(BasicAssistTest)

#include "basic_assist_test.moc"

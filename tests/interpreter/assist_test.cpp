#include "interpreter/library/builtins.h"
#include "interpreter/m/assist/insight.h"
#include "interpreter/m/assist/shape.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTest>

using namespace mshell;

namespace {

constexpr const char* shapesModule = "// Plane figures.\n\nconst SIDES=4; // of a square\n"
                                     "/* The area\n   of a box. */\nfunction area(w, h=max(1, 2)) return w*h end";

std::unique_ptr<Insight> insightInto(const std::string& text, bool isModule = false) {
    const auto find = [](const std::string& name) -> std::optional<m::SourceFile> {
        if (name == "locked") {
            throw std::runtime_error("it is locked");
        }
        return name == "shapes" ? std::optional(m::SourceFile{"shapes.mm", shapesModule}) : std::nullopt;
    };
    return m::readInsight(std::make_shared<Source>("main.m", text), isModule,
                          {std::make_shared<Library>(coreLibrary()), find, [] {
                               return std::vector<std::string>{"Shapes", "no name"};
                           }});
}

/// A text in which `@` marks the cursor.
struct Marked {
    explicit Marked(const QString& marked) : text(marked.toStdString()), offset(text.find('@')) {
        text.erase(offset, 1);
    }

    std::string text;
    std::uint32_t offset;
};

QStringList offeredIn(const QString& marked, bool isModule = false) {
    const Marked place(marked);
    QStringList names;
    for (const CodeSymbol& symbol : insightInto(place.text, isModule)->completionsAt(place.offset).symbols) {
        names << symbol.name.c_str();
    }
    return names;
}

std::optional<Mention> mentionIn(const QString& marked) {
    const Marked place(marked);
    return insightInto(place.text)->mentionAt(place.offset);
}

std::vector<std::string> exampleTexts() {
    std::vector<std::string> texts;
    for (const QFileInfo& entry : QDir(MSHELL_SOURCE_DIR "/resources/examples").entryInfoList({"*.m"})) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly)) {
            texts.push_back(file.readAll().toStdString());
        }
    }
    return texts;
}

} // namespace

class AssistTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void completionOffersWhatCanStandThere_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("offered");
        QTest::addColumn<QString>("withheld");
        const auto row = [](const char* text, const char* offered, const char* withheld) {
            QTest::newRow(text) << text << offered << withheld;
        };
        row("@", "while print len version", "math");
        row("use @", "math array Shapes", "len while");
        row("use math as m, try @\nx=1", "array", "math x");
        row("use math as m\nif m.@", "sin pi", "len while");
        row("use Shapes as S\nprint 1+s.a@ + 2", "area SIDES", "w len");
        row("math.@\nfunction f() end", "sin", "f");
        row("use array\narray.in@", "insert", "in");
        row("use math as m\n@\nuse array", "m", "array");
        row("g=1; function f(a, b=2) c=1; for i in a do @ end end", "a b c i ..g f len", "g version");
        row("g=1; function f(a)\n  if a then x=1 end;\n  @", "a x ..g", "g");
        row("function f(a) ..h=a end\n@", "h f", "a ..h");
        row("g=1; function f(a) return ..@ end", "g f", "a len");
        row("g=1; function f(a) print .@ end", "g len version", "a");
        row("function f() forward\n@\nfunction g() end function f() end", "f", "g");
        row("x=1; y=&@", "len", "x while true");
        row("x=1; y=x&@", "x true", "while");
        row("total=1; to@=2", "total", "");
        row("fre@=2", "", "fre");
        row("x=(1;\nfunction f(a) if then end; foo(a, @", "a ..x", "while");
        row("/* */@", "while", "");
    }

    void completionOffersWhatCanStandThere() {
        QFETCH(QString, text);
        QFETCH(QString, offered);
        QFETCH(QString, withheld);
        const QStringList names = offeredIn(text);
        for (const QString& name : offered.split(u' ', Qt::SkipEmptyParts)) {
            QVERIFY2(names.count(name) == 1, qPrintable(name));
        }
        for (const QString& name : withheld.split(u' ', Qt::SkipEmptyParts)) {
            QVERIFY2(!names.contains(name), qPrintable(name));
        }
    }

    void nothingIsOfferedInTextOrForANewName() {
        for (const char* text :
             {"// wh@", "/* wh@ */", "/* wh@", "x='wh@'", "x='wh@", "x=1@", "function le@", "function f(a, le@",
              "for le@", "use math as ma@", "use locked locked.@", "x=1; x.@"}) {
            QVERIFY2(offeredIn(text).isEmpty(), text);
        }
    }

    void inAModuleTheDotMeansTheScript() {
        const QStringList names = offeredIn("own=1; .@", true);
        QVERIFY(names.contains("len"));
        QVERIFY(!names.contains("own"));
    }

    void aCallTipKnowsTheArgument() {
        const auto tipIn = [](const char* text) {
            const Marked place(text);
            const std::optional<CallTip> tip = insightInto(place.text)->callAt(place.offset);
            return tip ? QString("%1 %2").arg(tip->function.name.c_str()).arg(tip->argument) : QString();
        };
        QCOMPARE(tipIn("substr(@"), "substr 0");
        QCOMPARE(tipIn("substr('a,@b'"), "substr 0");
        QCOMPARE(tipIn("substr(len([1, 2]), /* , */\n (1+@"), "substr 1");
        QCOMPARE(tipIn("substr(x, len(y@), 2)"), "len 0");
        QCOMPARE(tipIn("use shapes as s\nif s.area(1, [2, 3@"), "area 1");
        for (const char* text : {"len(x)@", "len(x;\n@", "function f(a, @", "nothing(@", "print (@"}) {
            QCOMPARE(tipIn(text), "");
        }
    }

    void formsHaveTheirDefaults() {
        using Forms = std::vector<CodeSymbol::Form>;
        QCOMPARE(mentionIn("s@tr(1)")->symbol.forms, (Forms{{"value", "width=0"}, {"number", "width", "decimals"}}));
        QCOMPARE(mentionIn("a@ppend(")->symbol.forms, (Forms{{"array", "element", "..."}}));
        QCOMPARE(mentionIn("shapes.area@")->symbol.forms, (Forms{{"w", "h=max(1, 2)"}}));
    }

    void commentsAreTheHelpOfWhatTheyDescribe() {
        QCOMPARE(mentionIn("use sh@apes")->symbol.help, "Plane figures.");
        QCOMPARE(mentionIn("shapes.ar@ea()")->symbol.help, "The area of a box.");
        QCOMPARE(mentionIn("shapes.SI@DES")->symbol.help, "of a square");
        QCOMPARE(mentionIn("shapes.SI@DES")->symbol.detail, "4");
        QCOMPARE(mentionIn("// no\n\n// One,\r\n// two.\nfunction f() end @f()")->symbol.help, "One, two.");
        QCOMPARE(mentionIn("/* no */\n/* A /* b */ c. */\nfunction f() end @f()")->symbol.help, "A /* b */ c.");
    }

    void aNameLeadsToItsDeclaration() {
        const auto declared = [](const char* text) {
            const std::optional<Mention> mention = mentionIn(text);
            return mention && mention->symbol.declaration ? mention->symbol.declaration->text() : "";
        };
        QCOMPARE(declared("x=1\nfunction f(x)\n return @x end"), "main.m:2");
        QCOMPARE(declared("x=1\nfunction f(x)\n return ..x@ end"), "main.m:1");
        QCOMPARE(declared("function g() ..x=2 end\nx=1\nprint @x"), "main.m:2");
        QCOMPARE(declared("f=1\nfunction f() end\n@f()"), "main.m:2");
        QCOMPARE(declared("f=1\nfunction f() end\nprint @f"), "main.m:1");
        QCOMPARE(declared("f=1\nfunction f() end\nprint &@f"), "main.m:2");
        QCOMPARE(declared("function f() forward\n@f()\nfunction f() end"), "main.m:3");
        QCOMPARE(declared("use shapes as s\ns.ar@ea(1)"), "shapes.mm:6");
        QCOMPARE(declared("use shapes as s\n@s.area(1)"), "shapes.mm:1");
        QCOMPARE(declared("x=1\nprint '@x' // x"), "");
    }

    void theOutlineSurvivesErrors() {
        std::string names;
        for (const OutlineEntry& entry :
             insightInto("const A=1; b=2; b=3; function f() forward\nfunction g(x) if x then\nfunction f() y=( end")
                 ->outline()) {
            names += entry.symbol.name;
        }
        QCOMPARE(names, "Abgf");
    }

    void blockWordsAndBracketsFindTheirPartners() {
        const auto partners = [](const char* text) {
            const Marked place(text);
            QStringList found;
            for (const Span span : m::partnersAt(place.text, place.offset)) {
                found << place.text.substr(span.begin, span.end - span.begin).c_str() + QString::number(span.begin);
            }
            return found.join(u' ');
        };
        QCOMPARE(partners("@if a then while b do end else 'end' end"), "if0 then5 else25 end36");
        QCOMPARE(partners("for x in a do do until b end@"), "for0 do11 end25");
        QCOMPARE(partners("use try a try f(; cat@ch e by end"), "try10 catch18 end29");
        QCOMPARE(partners("f(a[1], ')')@"), "(1 )11");
        for (const char* text : {"@if a then", "@(1]", "do @end", "if a@a then end", "@if a then function f() end"}) {
            QCOMPARE(partners(text), "");
        }
    }

    void linesKnowHowDeepTheyAre() {
        int state = 0;
        QString depths;
        for (const char* line : {"use a,", "try b", "function f() forward", "function g()", "while x do /*", "/* */ if",
                                 "*/ y=[", "] end", "function h()", "end"}) {
            const LineScan scan = m::scanLine(line, state);
            state = scan.state;
            depths += QString("%1%2 ").arg(scan.depthAtStart).arg(scan.depthAtEnd);
        }
        QCOMPARE(depths, "00 00 00 01 13 33 33 31 01 10 ");
        QCOMPARE(state, 0);
    }

    void aNewLineIsIndentedForWhatFollows() {
        QCOMPARE(m::indentOfLastLine("if a then\n"), 2);
        QCOMPARE(m::indentOfLastLine("\t\tif a then // so\r\n "), 6);
        QCOMPARE(m::indentOfLastLine("if a then\n  return\n"), 2);
        QCOMPARE(m::indentOfLastLine("if a then\n  x=1+\n"), 4);
        QCOMPARE(m::indentOfLastLine("if a then b() end\n"), 0);
        QCOMPARE(m::indentOfLastLine("call(1,\n"), 5);
        QCOMPARE(m::indentOfLastLine("case x\n  in 1:\n"), 4);
        QCOMPARE(m::indentOfLastLine("if a then\n  x=(1;\n  end"), 0);
        QCOMPARE(m::indentOfLastLine(") end until\n"), 0);
        QCOMPARE(m::indentOfLastLine("/* a\n"), std::nullopt);
    }

    void indentingLineByLineAgreesWithTheFormatter() {
        int count = 0;
        for (const std::string& example : exampleTexts()) {
            const Source formatted("", m::formatFile({"", example}).bytes);
            for (int line = 1; line < formatted.lineOf(formatted.text().size()); ++line) {
                const Span span = formatted.lineSpan(line);
                const std::optional<int> indent = m::indentOfLastLine(formatted.text({0, span.end}));
                if (indent && span.end > span.begin) {
                    QCOMPARE(*indent, static_cast<int>(formatted.text(span).find_first_not_of(' ')));
                    ++count;
                }
            }
        }
        QVERIFY(count > 500);
    }

    void everyAnswerLiesInsideAHalfTypedText() {
        const std::string whole = "use shapes as s, try x\nconst A=[1, 'é':2]; // c\nfunction f(a, b=..A) /b:b\n"
                                  "  for i=1 to 2 do case i in 1: try s.area(a, &.len) catch e by end end end\nend";
        for (std::size_t cut = 0; cut <= whole.size(); ++cut) {
            for (const std::string& text : {whole.substr(0, cut), whole.substr(cut)}) {
                const std::unique_ptr<Insight> insight = insightInto(text);
                const auto offset = static_cast<std::uint32_t>(std::min(cut, text.size()));
                QVERIFY(insight->completionsAt(offset).begin <= offset);
                QVERIFY(insight->callAt(offset).value_or(CallTip()).begin <= offset);
                QVERIFY(insight->mentionAt(offset).value_or(Mention()).span.end <= text.size());
                QVERIFY(insight->outline().size() <= 3);
                QVERIFY(m::partnersAt(text, offset).size() != 1);
                QVERIFY(m::indentOfLastLine(text + "\n").value_or(0) <= std::ssize(text) + 2);
            }
        }
    }
};

MSHELL_TEST(AssistTest)

#include "assist_test.moc"

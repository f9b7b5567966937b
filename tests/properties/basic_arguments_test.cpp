#include "emulator/basic/phone_modules.h"
#include "emulator/phone/script_language.h"
#include "emulator/scenario/run.h"
#include "emulator/screen/renderer.h"
#include "interpreter/basic/keywords.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

using namespace mshell;

namespace {

/// Gives the arguments something to name: a gel, a sprite, a file on two channels, arrays, and a NaN.
constexpr const char* basicSetUp = R"(10 DIM A%(8): DIM A$(2): A%(0)=2147483647: A%(1)=-1: A$(1)="a": N=3E+38*10*0
20 GELGRAB "a",0,0,4,4: SPRITEGEL "a","a"
30 OPEN #1,"a","OUTPUT": PRINT #1,"text": POINT #1,0: L$="long": FOR I%=1 TO 10: L$=L$+L$: NEXT I%
)";

/// The compiler refuses an argument of the wrong type, so these are the awkward ones of the right type.
QStringList argumentsFor(const basic::Parameter& parameter) {
    using enum basic::Parameter::Passing;
    const QStringList numbers{"0", "1", "1", "2", "-1", "300", "2147483647", "-2147483648", "0.5", "3E+38", "N"};
    const QStringList texts{R"("a")", R"("a")", R"("")", R"("*")", R"("INPUT")", "L$", "CHR$(0)+CHR$(55296)"};
    const bool isText = parameter.type == basic::ValueType::String;
    const bool isAny = parameter.type == basic::ValueType::Any;
    if (parameter.passing == Channel) {
        return {"#1", "#1", "#1", "#2", "#-1", "#10"};
    }
    if (parameter.passing == Array) {
        return {isText ? "A$" : "A%"};
    }
    if (parameter.passing == Target) {
        return isAny ? QStringList{"V%", "V", "V$"} : QStringList{isText ? "V$" : "V%"};
    }
    return isAny ? numbers + texts : isText ? texts : numbers;
}

QString statementWith(const basic::Keyword& keyword, std::mt19937& random) {
    QStringList arguments;
    for (const basic::Parameter& parameter : keyword.forms[random() % keyword.forms.size()].parameters) {
        const QStringList choices = argumentsFor(parameter);
        arguments << choices[static_cast<qsizetype>(random() % choices.size())];
    }
    const QString pattern = keyword.kind == basic::Keyword::Kind::Function ? "PRINT %1(%2)" : "%1 %2";
    return pattern.arg(QString::fromUtf8(keyword.name), arguments.join(u','));
}

/// The other commands steer the program, which may then rightly run for ever.
bool isComputedOrOnThePhone(const basic::Keyword& keyword) {
    static const std::vector<NativeModule> modules = basicPhoneModules();
    return keyword.kind == basic::Keyword::Kind::Function ||
           std::ranges::any_of(modules, [&](const auto& module) { return module.findFunction(keyword.name); });
}

} // namespace

/// Whatever its arguments, a function or command of Mobile BASIC returns, waits or raises one of its errors.
class BasicArgumentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noCallCrashesOrHangs_data() {
        QTest::addColumn<int>("word");
        for (const basic::Keyword& keyword : basic::keywords()) {
            if (keyword.isSupported() && !keyword.forms.empty() && isComputedOrOnThePhone(keyword)) {
                QTest::newRow(qPrintable(QString::fromUtf8(keyword.name) + u' ' + QString::fromUtf8(keyword.topic)))
                    << static_cast<int>(keyword.word);
            }
        }
    }

    void noCallCrashesOrHangs() {
        QFETCH(int, word);
        const basic::Keyword& keyword = basic::keywordOf(static_cast<basic::Word>(word));
        Phone phone({.model = "s60v2", .clock = Clock::Kind::Virtual});
        std::mt19937 random(1);
        QSet<QString> tried;
        for (int round = 0; round < 60; ++round) {
            const QString statement = statementWith(keyword, random);
            if (tried.contains(statement)) {
                continue;
            }
            tried << statement;
            Prepared prepared =
                prepare(phone, {"main.lis", basicSetUp + ("40 " + statement).toStdString()}, Role::Script);
            QVERIFY2(prepared.launch, qPrintable(prepared.errorText()));
            Run run(phone, {.script = std::move(prepared.launch), .timeoutSeconds = 60});
            QString report;
            connect(&run, &Run::reported, [&](const QString& text) { report += text; });
            connect(&run, &Run::finishing, [&] { renderScreen(phone.screen()); });
            const bool hasFailed = run.exec() == Verdict::Failed;
            QVERIFY2(!run.hasTimedOut() && !report.contains("Internal error"), qPrintable(report));
            QVERIFY2(!hasFailed || report.startsWith("main.lis:4:"), qPrintable(report));
        }
    }
};

MSHELL_TEST(BasicArgumentsTest)

#include "basic_arguments_test.moc"

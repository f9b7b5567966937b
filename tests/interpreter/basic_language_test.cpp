#include "tests/interpreter/basic_sandbox.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

/// Mobile BASIC's operators, statements and functions that need no phone.
class BasicLanguageTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("expected");
    }
    static void row(const char* name, const QString& source, const QString& expected) {
        QTest::newRow(name) << source << expected;
    }
    /// The lines that it prints and its error, with a blank between them.
    static QString resultOf(const QString& program, HeapOptions heap = {}) {
        return QString::fromStdString(runBasic(program.toStdString(), heap).text()).replace('\n', ' ').trimmed();
    }

private Q_SLOTS:
    void expressionsPrintThis_data() {
        addColumns();
        row("integers", "14+2;14-20;14*2;7/2;-7/2;-(2*2);--3", "16 -6 28 3 -3 -4 3");
        row("integers wrap", "2147483647+1;-2147483648-1;65536*65537;-2147483648/-1;-(-2147483648);ABS(-2147483648)",
            "-2147483648 2147483647 65536 -2147483648 -2147483648 -2147483648");
        row("floats have single precision", "7.0/2;1/3.0;0.1+0.2;16777217+0.0;2.5-1;1.5*2;-(1.5)",
            "3.5 0.33333334 0.3 1.6777216E7 1.5 3.0 -1.5");
        row("floats print in their shortest form", "8.;1E+7;9999999.0;0.001;1E-4;3E+38*10;3000000000",
            "8.0 1.0E7 9999999.0 0.001 1.0E-4 Infinity 3.0E9");
        row("a power is a float", "2^3;2^-1;-2^2;(0-2)^3;2^3^2", "8.0 0.5 4.0 -8.0 64.0");
        row("precedence", "2+3*4;(2+3)*4;8-2-1;1+1=2;6 BITAND 3=2;NOT 1=2;1 OR 1 AND 0;NOT 0 AND 0",
            "14 20 5 1 1 1 1 0");
        row("comparisons", "1=1;1<>1;1<2;2<=2;1>2;1>=2;2=2.0;1<1.5;16777217=16777216.0", "1 0 1 1 0 0 1 1 1");
        row("strings compare by code", R"("a"="a";"a"<>"A";"B"<"a";"ab">"a";"a"<="a";""="";"z">="é")", "1 1 1 1 1 1 0");
        row("logic truncates", "NOT 5;NOT 0.5;2 AND 4;0.9 OR 0;0 OR -3;1 AND 0", "0 1 1 0 1 0");
        row("bits", "255 BITAND 8;8 BITOR 4;8 BITXOR 12;-1 BITAND 7.9;-2 BITOR 1", "8 12 4 7 -1");
        row("MOD", "MOD(157,100);MOD(-7,3);MOD(7,-3);MOD(7.9,2.9);MOD(-2147483648,-1);MOD(-4,2)+0.0",
            "57 -1 1 1 0 0.0");
        row("ABS keeps the type", R"(ABS(-2);ABS(-2.5);ABS(-2.0)/4;ABS(VAL("-3"));ABS(VAL("-3.0")))",
            "2 2.5 0.5 3 3.0");
        row("SQR, EXP and LOG", "SQR(81);SQR(2);EXP(0);EXP(1);LOG(1);LOG(10)",
            "9.0 1.4142135 1.0 2.7182817 0.0 2.3025851");
        row("angles", "SIN(0.5);COS(0.5);TAN(0.5);ASIN(0.5);ACOS(0.5);ATAN(1)",
            "0.47942555 0.87758255 0.5463025 0.5235988 1.0471976 0.7853982");
        row("parts of strings",
            R"(LEFT$("12345",2);MID$("12345",2,3);RIGHT$("12345",2);LEN("äö");LEN(MID$("ab",3,0));LEFT$("ab",2))",
            "12 234 45 2 0 ab");
        row("ASC and CHR$", "ASC(\"Az\");CHR$(66);ASC(CHR$(1046));ASC(\"\\\"\")", "65 B 1046 34");
        row("STR$", R"(STR$(123)+"|"+STR$(-1.0)+"|"+STR$(VAL("2")))", "123|-1.0|2");
        row("VAL gives what the text is", R"(VAL(" 12 ");VAL("-1.50");VAL("");VAL("1E3");VAL("99999999999"))",
            "12 -1.5 0.0 1000.0 1.0E11");
        row("VAL's type holds in what follows",
            R"(VAL("7")/2;VAL("7.")/2;-VAL("1.0");VAL("2")*VAL("3");VAL("2")-0.5;VAL("2.0")=2;1<VAL("2");VAL("1")+1)",
            "3 3.5 -1.0 6 1.5 1 1 2");
        row("a backslash makes a character literal", "\"a\\\"b\\\\c\\n\"", "a\"b\\cn");
        row("FRE", "FRE(2);FRE(0)+FRE(1);FRE(1)>0;FRE(3)>0 AND FRE(3)<FRE(4)", "65535 65535 1 1");
    }
    void expressionsPrintThis() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        const QString program = "10 PRINT " + source.replace(';', ": PRINT ");
        QCOMPARE(resultOf(program), expected);
        QCOMPARE(resultOf(program, {.collectsAtEveryAllocation = true}), expected);
    }

    void programsPrintThis_data() {
        addColumns();
        row("variables start empty, and the suffix is part of the name",
            R"(10 PRINT A: PRINT A%: PRINT LEN(A$): a=1: A%=-7.9: A$="s": PRINT A: PRINT a%: PRINT A$)",
            "0.0 0 0 1.0 -7 s");
        row("an integer holds what it can of a float", "10 A%=1E+20: B=16777217: PRINT A%: PRINT B",
            "2147483647 1.6777216E7");
        row("a value may read its variable", "10 A%=3: A%=A%*2+A%: A%=(A%=9)+A%: A%=A%>5 AND A%: PRINT A%", "1");
        row("lines are sorted, replaced and removed", "30 PRINT 3\n10 PRINT 0\n20 PRINT 2\n10 PRINT 1\n20", "1 3");
        row("a line with no number runs first", "10 PRINT A%\nA%=4: PRINT 1", "1 4");
        row("RUN in a listing starts it once", "10 PRINT A%\nA%=4\nRUN", "0");
        row("NEW in a listing drops what is above", "10 PRINT 1\nNEW\n20 PRINT 2", "2");
        row("NEW ends a program", "10 PRINT 1: NEW: PRINT 2\n20 PRINT 3", "1");
        row("STOP names its line", "10 GOSUB 30\n20 END\n30 PRINT 1: STOP: PRINT 2", "1 Stopped at line 30");
        row("END in a subroutine", "10 GOSUB 30: PRINT 2\n30 PRINT 1: END", "1");
        row("REM takes the rest of the line", "10 PRINT 1: REM a: PRINT 2\n20 rem", "1");
        row("LIST", "10 list 20: LIST 15,30: LIST 40\n20 rem Aa\n30 a$=\"b\"", R"(20 REM Aa 20 REM Aa 30 A$="b")");
        row("a false IF skips the line",
            "10 IF 0.5 THEN PRINT 1: PRINT 2\n20 IF 1 THEN IF 2>1 THEN PRINT 3: IF 0 THEN 20\n30 IF NOT 0 THEN 50\n"
            "40 PRINT 4\n50 IF 0 THEN GOTO 40: PRINT 5",
            "3");
        row("computed GOTO and GOSUB",
            "10 FOR I%=1 TO 2: GOSUB I%*100: NEXT I%: GOTO 300.7\n100 PRINT 1: RETURN\n200 PRINT 2: RET\n300 PRINT 3",
            "1 2 3");
        row("a jump to a remark or past the last statement", "10 GOTO 30\n20 PRINT 1\n30 REM\n40 DATA 1", "");
        row("recursion far beyond the original's",
            "10 GOSUB 20: PRINT N%: END\n20 N%=N%+1: IF N%<300 THEN GOSUB 20\n30 RETURN", "300");
        row("FOR ends one step past", "10 FOR I%=1 TO 6 STEP 2: PRINT I%: NEXT I%: PRINT I%", "1 3 5 7");
        row("FOR counts down", "10 S%=-2: FOR I%=3 TO 0 STEP S%: PRINT I%: NEXT I%: PRINT I%", "3 1 -1");
        row("the body runs once", "10 FOR I%=5 TO 1: PRINT I%: NEXT I%: FOR I%=2 TO 1 STEP 0: PRINT I%: NEXT I%",
            "5 2");
        row("limit and step are computed once", "10 N%=2: S%=1: FOR I%=1 TO N% STEP S%: N%=9: S%=5: PRINT I%: NEXT I%",
            "1 2");
        row("the body may change the variable", "10 FOR I%=1 TO 9: PRINT I%: I%=I%*3: NEXT I%", "1 4");
        row("a float loop", "10 FOR X=0 TO 1 STEP 0.5: PRINT X: NEXT X: PRINT X", "0.0 0.5 1.0 1.5");
        row("a loop up to the highest integer ends",
            "10 FOR I%=2147483646 TO 2147483647: N%=N%+1: NEXT I%: PRINT N%: PRINT I%", "2 -2147483648");
        row("a loop over an array's first element", "10 DIM I%(2): FOR I%=1 TO 2: PRINT I%(0): NEXT I%", "1 2");
        row("nested loops", "10 FOR I%=1 TO 2: FOR J%=I% TO 3 STEP 2: PRINT I%*10+J%: NEXT J%: NEXT I%", "11 13 22");
        row("NEXT drops inner loops", "10 FOR I%=1 TO 2: FOR J%=5 TO 9: PRINT J%: NEXT I%: NEXT J%",
            "5 5 NEXT before FOR at line 10");
        row("NEXT belongs to the FOR that ran",
            "10 GOTO 30\n20 PRINT I%: NEXT I%: GOTO 40\n30 FOR I%=1 TO 2: GOTO 20\n40 FOR I%=7 TO 8: GOTO 60\n"
            "50 FOR I%=0 TO 0\n60 PRINT I%: NEXT I%",
            "1 2 7 8");
        row("RETURN drops its loops", "10 FOR I%=1 TO 2: GOSUB 30: NEXT I%: END\n30 FOR J%=I% TO 9: PRINT J%: RETURN",
            "1 2");
        row("POP drops a subroutine with its loops",
            "10 GOSUB 20: PRINT 3: END\n20 GOSUB 30: PRINT 0\n30 FOR I%=1 TO 9: POP: PRINT 2: RETURN", "2 3");
        row("POP drops a loop if there is no subroutine",
            "10 FOR I%=1 TO 2: FOR J%=1 TO 9: POP: PRINT I%: NEXT I%: POP", "1 2 Stack empty at line 10");
        row("arrays", R"(10 DIM A(3): DIM S$(2): A(2.9)=1.5: S$(1)="x": PRINT A(2)+A(1): PRINT S$(0)+S$(1))", "1.5 x");
        row("a variable is its array's first element", "10 A%=4: PRINT A%(0): DIM A%(2): PRINT A%: A%(0)=5: PRINT A%",
            "4 0 5");
        row("READ converts", "10 READ A%: READ B: READ C%: PRINT A%: PRINT B: PRINT C%\n20 DATA 56, 57.0E+2 ,-1.9",
            "56 5700.0 -1");
        row("DATA splits at every comma",
            "10 FOR I%=1 TO 5: READ A$: PRINT \"<\"+A$+\">\": NEXT I%\n20 DATA \"a,b\",two  words:,,\n",
            R"(<"a> <b"> <two  words:> <> <>)");
        row("RESTORE",
            "10 RESTORE 30: READ A%: RESTORE -1: READ B%: READ C%: RESTORE 0: READ D%: PRINT A%*1000+B%*100+C%*10+D%\n"
            "20 DATA 1\n30 REM\n40 DATA 2",
            "2121");
        row("DEG and RAD",
            "10 DEG: PRINT SIN(30): PRINT COS(270): PRINT TAN(180): PRINT ASIN(1): PRINT ACOS(-1): PRINT ATAN(1)\n"
            "20 RAD: PRINT ACOS(-1)",
            "0.5 0.0 0.0 90.0 180.0 45.0 3.1415927");
        row("RND has all bits, and RAND its whole range",
            "10 DIM S%(3): A%=-1: FOR I%=1 TO 99: R%=RND(0): O%=O% BITOR R%: A%=A% BITAND RND(): S%(RAND(5,8)-5)=1\n"
            "20 NEXT I%: PRINT O%: PRINT A%: PRINT S%(0)+S%(1)+S%(2)",
            "-1 0 3");
        row("TRAP fires once", "10 PRINT ERR(0): TRAP 20: RETURN\n20 PRINT ERR(0): GOTO 5",
            "0 1 Line not found at line 20");
        row("TRAP can be taken back", "10 TRAP 20: TRAP -1: POP\n20 PRINT 1", "Stack empty at line 10");
        row("TRAP keeps the stack",
            "10 FOR I%=1 TO 2: GOSUB 20: NEXT I%: END\n20 TRAP 30: READ A\n30 PRINT ERR(): RETURN", "16 16");
        row("a failed assignment changes nothing", "10 A%=1: TRAP 20: A%=2+B%(1)\n20 PRINT A%", "1");
        row("a later edition's word may be a name", "10 SS=1: RAND%=2: DIM GW(2): GW(1)=3: PR SS+RAND%+GW(1)", "6.0");
        row("dividing by zero escapes TRAP", "10 TRAP 20: PRINT 1/A%\n20 REM", "Division by zero at line 10");
        row("so does dividing a float", "10 PRINT 1.5/A", "Division by zero at line 10");
        row("and MOD", "10 PRINT MOD(1,0)", "Division by zero at line 10");
        row("and what VAL gave", R"(10 PRINT VAL("1")/0)", "Division by zero at line 10");
        for (const char* call : {R"(LEFT$("ab",3))", R"(LEFT$("ab",-1))", R"(MID$("ab",0,1))", R"(MID$("ab",2,2))",
                                 R"(RIGHT$("ab",3))", R"(RIGHT$("ab",-1))", R"(ASC(""))"}) {
            row(call, QString("10 TRAP 20: PRINT %1\n20 REM").arg(call), "String bounds at line 10");
        }
    }
    void programsPrintThis() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        QCOMPARE(resultOf(source), expected);
        QCOMPARE(resultOf(source, {.collectsAtEveryAllocation = true}), expected);
    }

    void trapGivesTheErrorsNumber_data() {
        addColumns();
        const auto rows = [](int number, std::initializer_list<const char*> statements) {
            for (const char* statement : statements) {
                row(statement, statement, QString::number(number));
            }
        };
        rows(1, {"RETURN", "POP", "FOR I%=1 TO 2: RETURN"});
        rows(2, {"GOSUB 20", "FOR I%=1 TO 2: GOTO 20"});
        rows(3, {"GOTO 5", "GOTO A%", "GOSUB 5", "GOSUB A%", "TRAP 5", "RESTORE 5", "EDIT 5", "IF 1 THEN 5"});
        rows(4, {"NEXT I%", "FOR I%=1 TO 2: NEXT J%", "FOR I%=1 TO 2: GOSUB 40"});
        rows(5, {"DIM A(0)", "DIM A(2): A(2)=1", "DIM A(2): PRINT A(-1)", "PRINT A$(1)"});
        rows(6, {R"(A="1")", "A$=1", R"(PRINT "a"+1)", R"(PRINT 1+"a")", R"(PRINT "a"*2)", R"(PRINT 1="1")",
                 R"(IF "a" THEN END)", R"(PRINT SIN("1"))", "READ A", "PRINT LOG(0)", "PRINT SQR(-1)", "PRINT ASIN(2)",
                 "PRINT RAND(1,1)", "PRINT FRE(5)"});
        rows(8, {R"(PRINT VAL("1x"))", R"(PRINT VAL("inf"))"});
        rows(9, {"PRINT LEN(1)"});
        rows(10, {R"(A%=DATEFORM("","","","",B,0))"});
        rows(12, {R"(A%=CHOICEFORM("","","","","a",0))"});
        rows(15, {"A=1: DATA 1"});
        rows(16, {"READ A$: READ A$"});
        rows(22, {"SETFONT 1"});
        rows(23, {"DIM A(2000000000)"});
    }
    void trapGivesTheErrorsNumber() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        QCOMPARE(resultOf("10 TRAP 50\n20 " + source + "\n30 END\n40 NEXT I%\n50 PRINT ERR(0)\n60 DATA x"), expected);
    }

    void anErrorNamesItsPlaceItsNumberAndTheSubroutines() {
        const Outcome outcome = runBasic("100 DIM A(2): A(2)=1\n10 GOSUB 100");
        QCOMPARE(outcome.errors.size(), 1U);
        QCOMPARE(render(outcome.errors.front()).c_str(),
                 "main.lis:1:15: error: Array bounds at line 100\n"
                 "    100 DIM A(2): A(2)=1\n"
                 "                  ^~~~\n"
                 "  note: error 5: the index is 2, and the array has 2 elements\n"
                 "  in line 100 at main.lis:1\n"
                 "  in line 10 at main.lis:2\n");
    }
};

MSHELL_TEST(BasicLanguageTest)

#include "basic_language_test.moc"

#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell::testing;

/// Mobile BASIC on the command line: its files and its immediate mode.
class BasicTest : public QObject {
    Q_OBJECT

    static Result runListing(const Workspace& workspace, const QByteArray& listing, const QString& options = {}) {
        workspace.write("main.lis", listing);
        return workspace.mshell("run main.lis " + options);
    }
    static Result typeIn(const Workspace& workspace, const QByteArray& lines) {
        return workspace.mshell("shell --language mobile-basic", lines);
    }
    /// A server that gives this answer, and whose scenario then prints the request.
    static Result runWithServer(const QByteArray& listing, const QByteArray& answer) {
        const Workspace workspace;
        workspace.write("server.m", "use sim, io s=sim.serve('scores.example', 80); io.write(s, '" + answer +
                                        "'); sim.start(); sim.wait(100); print replace(io.read(s, io.avail(s)), "
                                        "'\\r\\n', '|')");
        return runListing(workspace, listing, "--scenario server.m");
    }

private Q_SLOTS:
    void theLanguageIsFoundFromTheContent() {
        const Workspace workspace;
        workspace.write("game.txt", "10 PRINT 7/2: SAVE \"copy\"");
        QCOMPARE(workspace.mshell("run game.txt").out, "3\n");
        QVERIFY(workspace.read("copy").startsWith("MB"));
        QCOMPARE(workspace.mshell("run copy").out, "3\n");
    }

    void theExitStatusTellsAFaultOfSyntaxFromOneOfRunning() {
        const Workspace workspace;
        QCOMPARE(runListing(workspace, "10 PRINT 1\n20 PRINT (").status, 2);
        QCOMPARE(workspace.mshell("check main.lis").status, 2);
        QCOMPARE(runListing(workspace, "10 GOTO 10", "--timeout 0.2").status, 3);
        QCOMPARE(runListing(workspace, "10 RUN", "--timeout 0.2").status, 3);
        QCOMPARE(runListing(workspace, "10 GOTO 5").status, 1);
        const Result checked = workspace.mshell("check main.lis");
        QCOMPARE(checked.status, 0);
        QVERIFY2(checked.err.startsWith("main.lis:1:9: warning: "), qPrintable(checked.err));
    }

    void inputIsConvertedForItsVariable() {
        const Workspace workspace;
        workspace.write("main.lis", "10 INPUT \"a\",A%: INPUT \"b\",B: INPUT \"c\",C$: PRINT A%+B: PRINT C$\n"
                                    "20 TRAP 30: INPUT \"d\",D\n30 PRINT ERR(0)");
        QCOMPARE(workspace.mshell("run main.lis", "7.9\n2\n1 x\nabc\n").out, "9.0\n1 x\n6\n");
    }

    void inputLeavesTheNextLineToTheFormThatFollows() {
        const Workspace workspace;
        workspace.write("main.lis", "10 INPUT A$,A$: PRINT GAUGEFORM(A$,A$,A$,A$,9,0,1)");
        QCOMPARE(workspace.mshell("run main.lis", "a\n7\n8\n").out, "7\n");
    }

    void aChannelWritesBinaryValuesAndReadsThemBack() {
        const Workspace workspace;
        const Result result = runListing(
            workspace, "10 OPEN #0,\"data\",\"OUTPUT\": PRINT #0,-2: PRINT #0,1.5: PRINT #0,\"é\": PUT #0,200\n"
                       "20 NOTE #0,N%: PRINT N%: CLOSE #0: DIM S$(2)\n"
                       "30 OPEN #9,\"DATA\",\"input\": INPUT #9,A%: INPUT #9,F: INPUT #9,S$(1): GET #9,B%\n"
                       "40 PRINT A%: PRINT F: PRINT S$(1): PRINT B%");
        QCOMPARE(result.out + result.err, "13\n-2\n1.5\né\n-56\n");
        QCOMPARE(workspace.read("data").toHex(), "fffffffe3fc000000002c3a9c8");
    }

    void outputKeepsTheFileAndPointMovesInIt() {
        const Workspace workspace;
        workspace.write("data", "abcd");
        const Result result = runListing(workspace, "10 OPEN #1,\"data\",\"OUTPUT\": PUT #1,65: GET #1,B%: PRINT B%\n"
                                                    "20 POINT #1,-1: PUT #1,69: POINT #1,2: PUT #1,67\n"
                                                    "30 POINT #1,99: PUT #1,70: RETURN");
        QCOMPARE(result.out, "98\n");
        QCOMPARE(workspace.read("data"), "AbCdEF");
    }

    void fileErrorsHaveTheirNumbers() {
        const Workspace workspace;
        workspace.write("short", "abc");
        workspace.write("cut.bas", QByteArray::fromHex("4d42000100"));
        workspace.write("faulty.lis", "10 PRINT (1");
        const QList<std::pair<const char*, int>> cases{
            {R"(OPEN #10,"a","INPUT")", 4096},
            {"CLOSE #-1", 4096},
            {R"(OPEN #1,"a","APPEND")", 4097},
            {R"(OPEN #1,"short","INPUT": OPEN #1,"short","INPUT")", 4098},
            {"PUT #2,0", 4099},
            {"CLOSE #2", 4099},
            {R"(OPEN #2,"missing","INPUT")", 4100},
            {R"(DELETE "missing")", 4100},
            {R"(LOAD "missing")", 4100},
            {"OPEN #2,\"../../../main.lis\",\"INPUT\"", 4100},
            {"INPUT #1,A%", 4101},
            {"INPUT #1,A$", 4101},
            {"PUT #1,0", 4101},
            {R"(DELETE "short")", 4101},
            {"SAVE \"z:/a\"", 4101},
            {"OPEN #2,\"http://scores.example/\",\"OUTPUT\"", 4101},
            {"LOAD \"ftp://scores.example/\"", 4101},
            {R"(LOAD "cut.bas")", 4102},
            {R"(ENTER "faulty.lis")", 18},
        };
        QString listing;
        QString expected;
        for (int line = 10; const auto& [statement, number] : cases) {
            listing += QString("%1 TRAP %2: %3: END\n%2 PRINT ERR(0)\n").arg(line).arg(line + 1).arg(statement);
            expected += QString("%1\n").arg(number);
            line += 10;
        }
        const Result result = runListing(workspace, listing.toUtf8());
        QCOMPARE(result.out + result.err, expected);
    }

    void directoriesAreListedWithoutHiddenFiles() {
        const Workspace workspace;
        workspace.write("b.dat", "");
        workspace.write("A.dat", "");
        workspace.write(".secret", "of the host");
        const Result result = runListing(
            workspace,
            "10 OPEN #1,\".secret\",\"OUTPUT\": PRINT #1,5: CLOSE #1\n"
            "20 OPEN #1,\".secret\",\"INPUT\": INPUT #1,A%: PRINT A%: PRINT MKDIR(\"d\"): PRINT MKDIR(\"d\")\n"
            "30 F$=READDIR$(\"*.dat\")\n40 IF F$<>\"\" THEN PRINT F$: F$=READDIR$(\"\"): GOTO 40\n"
            "50 DELETE \"a.dat\": DIR");
        QCOMPARE(result.out + result.err, "5\n1\n0\nA.dat\nb.dat\nb.dat\nd/\nmain.lis\n");
        QCOMPARE(workspace.read(".secret"), "of the host");
    }

    void aProgramEntersAndLoadsOthers() {
        const Workspace workspace;
        workspace.write("more.lis", "20 PRINT A%: LOAD \"next.lis\"\nPRINT \"entered\"");
        workspace.write("next.lis", "10 PRINT A%\n20 POP");
        const Result result = runListing(workspace, "10 A%=4: ENTER \"more.lis\": PRINT \"rest\"\n20 PRINT \"never\"");
        QCOMPARE(result.out, "entered\nrest\n4\n0\n");
        QVERIFY2(result.err.startsWith("next.lis:2:4: error: Stack empty at line 20"), qPrintable(result.err));
    }

    void aUrlIsFetchedOrPostedTo() {
        const QByteArray answer = R"(HTTP/1.1 200 OK\r\ncontent-length: 4\r\n\r\n\u0000\u0002hi)";
        const Result fetched =
            runWithServer("10 OPEN #1,\"http://scores.example/top?n=1\",\"INPUT\": INPUT #1,A$: PRINT A$", answer);
        QCOMPARE(fetched.out + fetched.err, "hi\nGET /top?n=1 HTTP/1.0|Host: scores.example||\n");
        const Result posted = runWithServer(
            "10 OPEN #1,\"http://scores.example\",\"OUTPUT\": PUT #1,65: INPUT #1,A$: PRINT A$: CLOSE #1", answer);
        QCOMPARE(posted.out + posted.err, "hi\nPOST / HTTP/1.0|Host: scores.example|Content-Type: "
                                          "application/octet-stream|Content-Length: 1||A\n");
        const Result unread = runWithServer("10 OPEN #1,\"http://scores.example\",\"OUTPUT\": PUT #1,66", answer);
        QVERIFY2(unread.out.endsWith("||B\n"), qPrintable(unread.out + unread.err));
        const Result listed = runWithServer("10 LIST \"http://scores.example/up\"", answer);
        QVERIFY2(listed.out.contains("||10 LIST"), qPrintable(listed.out + listed.err));
    }

    void aServersAnswerIsLoadedOrRefused() {
        const QByteArray listing = "10 TRAP 20: LOAD \"http://scores.example/a.lis\"\n20 PRINT ERR(0)";
        const auto firstLine = [&](const QByteArray& answer) {
            return runWithServer(listing, answer).out.section('\n', 0, 0);
        };
        QCOMPARE(firstLine(R"(HTTP/1.0 200 OK\nContent-Length: 10\n\n10 PRINT 7)"), "7");
        QCOMPARE(firstLine(R"(HTTP/1.0 404 Not Found\r\n\r\n)"), "4100");
        QCOMPARE(firstLine(R"(HTTP/1.0 200 OK\r\nContent-Length: 99999999\r\n\r\n)"), "4101");
        QCOMPARE(firstLine(R"(hello\r\n\r\n)"), "4101");
    }

    void immediateModeGivesThisOutputAndThisError_data() {
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("error");
        const auto row = [](const char* name, const QByteArray& input, const char* output, const char* error = "") {
            QTest::newRow(name) << input << output << error;
        };
        row("numbered lines are stored", "20 print 2\n10 print 1\n30 end\n30\nlist\nLIST 20\nrun",
            "10 PRINT 1\n20 PRINT 2\n20 PRINT 2\n1\n2\n");
        row("variables last until RUN", "10 PRINT A%: A%=7\nA%=3\nGOTO 10\nRUN\nPRINT A%(0)\nPRINT A%", "3\n0\n7\n7\n");
        row("NEW forgets all", "10 PRINT 1\nA$=\"x\"\nNEW: PRINT LEN(A$)\nLIST\nRUN", "0\n");
        row("a typed line may loop and call", "10 PRINT I%: RETURN\nFOR I%=1 TO 2: GOSUB 10: NEXT I%\nRETURN", "1\n2\n",
            "error: Stack empty\n");
        row("a faulty line is not stored", "10 PRINT 1\n10 PRINT (\nRUN", "1\n", "Expression incomplete");
        row("an error leaves the variables", "10 A=2: GOTO 5\nRUN\nPRINT A", "2.0\n", "Line not found at line 10");
        row("SAVE and LOAD", "10 PRINT 1.5\nSAVE \"a.bas\"\n20 PRINT 2\nLOAD \"a.bas\"\nLIST\nNEW\nLOAD \"a.bas\": RUN",
            "10 PRINT 1.5\n1.5\n");
        row("LIST to a file and ENTER", "10 PRINT \"Ж\"\nLIST \"a.lis\"\nNEW\n20 PRINT 2\nENTER \"a.lis\"\nRUN\nDIR",
            "Ж\n2\na.lis\n");
        row("a failed LOAD keeps the program", "10 PRINT 1\nLOAD \"none\"\nRUN", "1\n", "File not found");
        row("a channel lasts from line to line", "OPEN #1,\"a\",\"OUTPUT\"\nPUT #1,1\nNOTE #1,N%\nPRINT N%", "1\n");
        row("a failed program closes its channels", "10 OPEN #1,\"a\",\"OUTPUT\": POP\nRUN\nCLOSE #1", "",
            "Channel not open");
        row("INPUT takes the next line", "10 INPUT \"n\",N%: PRINT N%*2\nRUN\n21\nPRINT N%", "42\n21\n", "n");
        row("EDIT changes nothing by itself", "10 PRINT 1\nEDIT 10\nRUN\nEDIT 5", "1\n", "has no line 5");
        row("BYE leaves", "PRINT 1\nBYE\nPRINT 2", "1\n");
    }
    void immediateModeGivesThisOutputAndThisError() {
        QFETCH(QByteArray, input);
        QFETCH(QString, output);
        QFETCH(QString, error);
        const Result result = typeIn(Workspace(), input);
        QCOMPARE(result.out, output);
        QVERIFY2(error.isEmpty() ? result.err.isEmpty() : result.err.contains(error), qPrintable(result.err));
        QCOMPARE(result.status, 0);
    }

    void thePhonesConsoleOffersTheLineToEdit() {
        const Workspace workspace;
        workspace.write("typist.m", "use sim sim.start(); sim.type('10 PRINT 4'); sim.type('EDIT 10'); "
                                    "sim.key('clear'); sim.key('go'); sim.type('EDIT 10'); sim.type('LIST'); "
                                    "sim.key('go'); print sim.console()");
        const Result result = workspace.mshell("shell --language mobile-basic --scenario typist.m");
        QVERIFY2(result.out.contains("edit>10 PRINT \n"), qPrintable(result.out + result.err));
        QVERIFY2(result.out.endsWith("edit>LIST\n10 PRINT 4\nbasic>\nbasic>\n"), qPrintable(result.out));
    }

    void anUnknownLanguageIsRefusedWithThoseThatThereAre() {
        const Result result = Workspace().mshell("shell --language cobol");
        QCOMPARE(result.status, 2);
        QVERIFY2(result.err.contains("m, mobile-basic"), qPrintable(result.err));
    }
};

MSHELL_TEST(BasicTest)

#include "basic_test.moc"

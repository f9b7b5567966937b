#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace mshell::testing {
namespace {

/// The editor's side of the protocol.
class DapClient {
public:
    DapClient() { workspace.start(process, "debug"); }
    ~DapClient() {
        process.closeWriteChannel();
        process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(DapClient)

    void sendBody(const QByteArray& body) {
        process.write("Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
    }
    QJsonValue request(const QString& command, const QJsonObject& arguments = {}) {
        sendBody(QJsonDocument({{"seq", ++seq_}, {"type", "request"}, {"command", command}, {"arguments", arguments}})
                     .toJson());
        return take("request_seq", seq_);
    }
    QJsonValue body(const QString& command, const QJsonObject& arguments = {}) {
        const QJsonValue response = request(command, arguments);
        return response["success"].toBool() ? response["body"] : response["message"];
    }
    QJsonValue event(const QString& name) { return take("event", name)["body"]; }

    /// Removes the first message with this member from those that have come, and waits for one if need be.
    QJsonValue take(const QString& key, const QJsonValue& value) {
        for (qsizetype index = 0; index < inbox_.size() || receive(); ++index) {
            if (inbox_.at(index)[key] == value) {
                return inbox_.takeAt(index);
            }
        }
        return {};
    }

    QJsonValue setBreakpoints(const QString& name, const QJsonArray& breakpoints) {
        return body("setBreakpoints", {{"source", QJsonObject{{"path", workspace.path(name)}}},
                                       {"breakpoints", breakpoints}})["breakpoints"];
    }
    void launch(const QByteArray& script, QJsonObject options = {}, const QJsonArray& breakpoints = {}) {
        options["program"] = workspace.write("main.m", script);
        request("initialize", {{"adapterID", "m"}, {"supportsVariableType", true}});
        request("launch", options);
        setBreakpoints("main.m", breakpoints);
        request("configurationDone");
    }
    /// `reason file:line`.
    QString nextStop() {
        stop = event("stopped");
        frame = body("stackTrace", {{"threadId", stop["threadId"]}})["stackFrames"][0];
        return QString("%1 %2:%3")
            .arg(stop["reason"].toString(), frame["source"]["name"].toString())
            .arg(frame["line"].toInt());
    }
    QString go(const QString& command) {
        request(command, {{"threadId", stop["threadId"]}});
        return nextStop();
    }
    QJsonValue evaluate(const QString& text, const QString& context) {
        return body("evaluate", {{"expression", text}, {"frameId", frame["id"]}, {"context", context}});
    }
    int exitCode() {
        const int code = event("exited")["exitCode"].toInt(-1);
        return event("terminated").isObject() ? code : -1;
    }

    Workspace workspace;
    QProcess process;
    QJsonValue stop;
    QJsonValue frame;
    /// By category.
    QMap<QString, QString> output;

private:
    bool receive() {
        for (;;) {
            const qsizetype end = unread_.indexOf("\r\n\r\n");
            const qsizetype length = unread_.left(end).mid(qstrlen("Content-Length: ")).toInt();
            if (end >= 0 && unread_.size() >= end + 4 + length) {
                const QJsonValue message = QJsonDocument::fromJson(unread_.mid(end + 4, length)).object();
                unread_.remove(0, end + 4 + length);
                output[message["body"]["category"].toString()] += message["body"]["output"].toString();
                inbox_ << message;
                return true;
            }
            if (process.bytesAvailable() == 0 && !process.waitForReadyRead(60'000)) {
                return false;
            }
            unread_ += process.readAllStandardOutput();
        }
    }

    QByteArray unread_;
    QList<QJsonValue> inbox_;
    int seq_ = 0;
};

} // namespace

class DebugAdapterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSessionStepsInspectsAndEdits() {
        DapClient client;
        client.workspace.write("lib.mm", "function size(list)\n  n=len(list);\n  return n\nend");
        const QString program =
            client.workspace.write("main.m", "use lib\nr=['ü': 1, 2];\n\nprint 'ß', lib.size(r);\nprint r['ü']");
        QVERIFY(client.body("initialize", {{"supportsVariableType", true}})["supportsLogPoints"].toBool());
        QVERIFY(client.event("initialized").isObject());
        const QJsonValue set = client.setBreakpoints("main.m", {QJsonObject{{"line", 3}}, QJsonObject{{"line", 9}}});
        QVERIFY(set[0]["verified"].toBool());
        QCOMPARE(set[0]["line"], 4);
        QCOMPARE(set[1]["verified"], false);
        client.request("configurationDone");
        client.request("launch", {{"program", program}, {"stopOnEntry", true}});

        QCOMPARE(client.nextStop(), "entry main.m:1");
        QCOMPARE(client.body("threads")["threads"][0]["name"], "main");
        QCOMPARE(client.go("continue"), "breakpoint main.m:4");
        QCOMPARE(client.stop["hitBreakpointIds"][0], set[0]["id"]);
        QCOMPARE(client.go("stepIn"), "step lib.mm:2");
        QCOMPARE(client.go("next"), "step lib.mm:3");
        const QJsonValue outer =
            client.body("stackTrace", {{"threadId", client.stop["threadId"]}, {"startFrame", 1}, {"levels", 5}});
        QCOMPARE(outer["totalFrames"], 2);
        QCOMPARE(outer["stackFrames"][0]["source"]["path"], program);

        const QJsonValue locals =
            client.body("scopes", {{"frameId", client.frame["id"]}})["scopes"][0]["variablesReference"];
        const QJsonValue list = client.body("variables", {{"variablesReference", locals}})["variables"][0];
        QCOMPARE(list["type"], "array(2)");
        const QJsonValue elements = list["variablesReference"];
        QCOMPARE(client.body("variables", {{"variablesReference", elements}, {"filter", "named"}})["variables"],
                 QJsonArray());
        const QJsonValue page = client.body(
            "variables", {{"variablesReference", elements}, {"filter", "indexed"}, {"count", 1}})["variables"];
        QCOMPARE(page.toArray().size(), 1);
        QCOMPARE(page[0]["evaluateName"], "list[\"ü\"]");
        QCOMPARE(client.body("setVariable",
                             {{"variablesReference", elements}, {"name", page[0]["name"]}, {"value", "n*4"}})["value"],
                 "8");
        QCOMPARE(client.evaluate("n=7", "watch")["result"], "false");
        QCOMPARE(client.evaluate("n=7; n+1", "repl")["result"], "8");
        QCOMPARE(client.evaluate("size(list)", "hover"), "this would call a function");
        QCOMPARE(client.body("evaluate", {{"expression", "len(r)"}})["result"], "2");

        QCOMPARE(client.go("stepOut"), "step main.m:4");
        QVERIFY(client.body("variables", {{"variablesReference", locals}}).toString().contains("no variables"));
        client.request("continue", {{"threadId", 1}});
        QCOMPARE(client.exitCode(), 0);
        QCOMPARE(client.output["stdout"], "ß 7\n8\n");
        QVERIFY(client.request("disconnect")["success"].toBool());
        QVERIFY(client.process.state() == QProcess::NotRunning || client.process.waitForFinished());
        QCOMPARE(client.process.exitCode(), 0);
        QCOMPARE(client.process.readAllStandardError(), "");
    }

    void instancesShowByFieldAndKeepTheirTypes() {
        DapClient client;
        client.launch("class Link\n  n; next: Link\n  function twice() return 2*n end\n  function visit(other: Link)\n "
                      "   print n, this.next\n  end\nend\n"
                      "a: Link=Link(); a.n=1; a.next=a; list=[a];\na.visit(a)",
                      {}, {QJsonObject{{"line", 5}, {"condition", "n=1 and this is Link"}}});
        QCOMPARE(client.nextStop(), "breakpoint main.m:5");
        QCOMPARE(client.frame["name"], "Link.visit");
        const auto childrenOf = [&](const QJsonValue& parent) {
            return client.body(
                "variables", {{"variablesReference", parent["variablesReference"]}, {"filter", "named"}})["variables"];
        };
        const auto set = [&](const QJsonValue& parent, const char* name, const char* value) {
            return client.body(
                "setVariable",
                {{"variablesReference", parent["variablesReference"]}, {"name", name}, {"value", value}});
        };
        const QJsonValue scopes = client.body("scopes", {{"frameId", client.frame["id"]}})["scopes"];
        const QJsonValue self = childrenOf(scopes[0])[0];
        QCOMPARE(self["name"], "this");
        QCOMPARE(self["type"], "Link");
        QCOMPARE(self["namedVariables"], 2);
        QCOMPARE(childrenOf(self)[0]["evaluateName"], "this.n");
        QCOMPARE(childrenOf(self)[1]["value"], "(cycle)");

        QCOMPARE(client.evaluate("n+twice()+other.next.twice()", "watch")["result"], "5");
        QCOMPARE(client.evaluate("..list[0].next.n", "hover")["result"], "1");
        QVERIFY(client.evaluate("..list[0].m", "hover").toString().contains("ExcUnknownField"));
        QVERIFY(client.evaluate("..list[0].next=1", "repl").toString().contains("ExcNotSuchInstance"));
        for (const QJsonValue& refusal :
             {set(self, "next", "1"), set(scopes[0], "other", "1"), set(scopes[1], "a", "1")}) {
            QVERIFY(refusal.toString().endsWith("can hold only null or an instance of Link"));
        }
        QCOMPARE(set(self, "next", "Link()")["value"], "Link(n=null, next=null)");
        client.evaluate("n=7", "repl");
        client.request("continue", {{"threadId", client.stop["threadId"]}});
        QCOMPARE(client.exitCode(), 0);
        QCOMPARE(client.output["stdout"], "7 Link(n=null,next=null)\n");
    }

    void aLaunchMayNameTheVersion() {
        DapClient client;
        client.launch("print version", {{"target", 3}});
        QCOMPARE(client.exitCode(), 0);
        QCOMPARE(client.output["stdout"], "3\n");
    }

    void mobileBasicIsSteppedByLinesAndShownInItsOwnTypes() {
        DapClient client;
        client.workspace.write("next.lis", "10 PRINT 1\n20 GOTO 5");
        const QString program = client.workspace.write("main.lis", "10 DIM A(2): A(1)=2: S$=\"x\"\n"
                                                                   "20 FOR I%=1 TO 3\n"
                                                                   "30 GOSUB 100\n"
                                                                   "40 NEXT I%\n"
                                                                   "50 PRINT N%: PRINT A(1): LOAD \"next.lis\"\n"
                                                                   "100 N%=N%+I%\n"
                                                                   "110 RETURN");
        client.request("initialize", {{"supportsVariableType", true}});
        client.request("launch", {{"program", program}, {"stopOnEntry", true}});
        client.setBreakpoints("main.lis", {QJsonObject{{"line", 7}, {"condition", "I%=3"}}});
        client.setBreakpoints("next.lis", {QJsonObject{{"line", 1}}});
        client.request("configurationDone");
        QCOMPARE(client.nextStop(), "entry main.lis:1");
        for (const auto& [command, line] :
             {std::pair("next", 2), {"next", 3}, {"next", 4}, {"next", 3}, {"stepIn", 6}, {"stepOut", 4}}) {
            QCOMPARE(client.go(command), QString("step main.lis:%1").arg(line));
        }
        QCOMPARE(client.go("continue"), "breakpoint main.lis:7");
        QCOMPARE(client.frame["name"], "line 110");
        QCOMPARE(client.body("stackTrace", {{"threadId", client.stop["threadId"]}})["stackFrames"][1]["line"], 3);

        const QJsonValue globals =
            client.body("scopes", {{"frameId", client.frame["id"]}})["scopes"][0]["variablesReference"];
        const QJsonValue array = client.body("variables", {{"variablesReference", globals}})["variables"][0];
        QCOMPARE(array["type"], "float array(2)");
        QCOMPARE(array["value"], "(0.0, 2.0)");
        const auto set = [&](const QJsonValue& parent, const char* name, const char* value) {
            return client.body("setVariable", {{"variablesReference", parent}, {"name", name}, {"value", value}});
        };
        QCOMPARE(set(array["variablesReference"], "[1]", "N%")["value"], "6.0");
        QCOMPARE(set(globals, "N%", "7.9")["value"], "7");
        QVERIFY(set(globals, "N%", "S$").toString().contains("cannot hold"));
        QCOMPARE(client.evaluate("n%=7", "watch")["result"], "1");
        QCOMPARE(client.evaluate("S$+STR$(A(1))", "watch")["result"], "\"x6.0\"");
        QCOMPARE(client.evaluate("A(1)/2", "repl")["result"], "3.0");
        QCOMPARE(client.evaluate("A(5)", "watch").toString().left(12), "Array bounds");
        QCOMPARE(client.evaluate("Q", "watch"), "the program has no variable `Q`");
        QCOMPARE(client.evaluate("RND(0)", "hover"), "this would call a function");
        QCOMPARE(client.evaluate("GOTO 10", "repl"), "`GOTO` works only in the program");
        client.evaluate("N%=N%+1: PRINT S$", "repl");

        QCOMPARE(client.go("continue"), "breakpoint next.lis:1");
        QCOMPARE(client.go("continue"), "exception next.lis:2");
        client.request("continue", {{"threadId", 1}});
        QCOMPARE(client.exitCode(), 1);
        QCOMPARE(client.output["stdout"], "x\n8\n6.0\n1\n");
    }

    void aScenarioAndAPhoneFolderTakePart() {
        DapClient client;
        const QString scenario =
            client.workspace.write("world.m", "use sim sim.start(); sim.sms('+1', 'a'); sim.sms('+1', 'b')");
        client.launch("use sms\nwhile true do\n  m=sms.get(sms.receive());\n  print m['text']\nend",
                      {{"scenario", scenario}, {"phone", client.workspace.path("../phone")}},
                      {QJsonObject{{"line", 3}, {"logMessage", "pass {1+1}"}, {"hitCondition", "<3"}},
                       QJsonObject{{"line", 4}, {"condition", "m['text']='b'"}}});
        QCOMPARE(client.nextStop(), "breakpoint main.m:4");
        QCOMPARE(client.body("threads")["threads"].toArray().size(), 2);
        QCOMPARE(client.output["stdout"], "a\n");
        QCOMPARE(client.output["console"], "pass 2\npass 2\n");
        client.request("continue", {{"threadId", 1}});
        QCOMPARE(client.exitCode(), 0);
        QVERIFY(!QDir(client.workspace.path("../phone")).isEmpty());
    }

    void exceptionsPauseAsTheFiltersSay() {
        DapClient client;
        client.launch("print 1;\ntry throw 'a' catch e by end;\nprint 1%0", {{"stopOnEntry", true}});
        client.nextStop();
        client.request("setExceptionBreakpoints", {{"filters", QJsonArray{"all"}}});
        QCOMPARE(client.go("continue"), "exception main.m:2");
        QCOMPARE(client.go("continue"), "exception main.m:3");
        const QJsonValue info = client.body("exceptionInfo", {{"threadId", client.stop["threadId"]}});
        QCOMPARE(info["exceptionId"], "ErrDivideByZero");
        QCOMPARE(info["breakMode"], "unhandled");
        client.request("continue", {{"threadId", 1}});
        QCOMPARE(client.exitCode(), 1);
        QVERIFY(client.output["stderr"].contains("main.m:3:8: error: ErrDivideByZero"));
    }

    void anEndlessRunCanBePausedAndTerminated() {
        DapClient client;
        client.launch("while true do end");
        const QJsonValue response = client.request("pause", {{"threadId", 1}});
        QVERIFY(client.take("event", "stopped")["seq"].toInt() > response["seq"].toInt());
        client.request("terminate");
        QCOMPARE(client.exitCode(), 0);
    }

    void theConsoleAnswersWhatARunningScriptAsks() {
        DapClient client;
        client.launch("use ui print ui.query('Name?')+'!'");
        QVERIFY(client.event("output")["output"].toString().contains("Name?"));
        client.evaluate("Ada", "repl");
        QCOMPARE(client.exitCode(), 0);
        QCOMPARE(client.output["stdout"], "Ada!\n");
    }

    void linesAndPathsAreAsTheClientWantsThem() {
        DapClient client;
        const QString uri =
            QUrl::fromLocalFile(client.workspace.write("a b.m", "x=1;\nx=2")).toString(QUrl::FullyEncoded);
        client.request("initialize", {{"linesStartAt1", false}, {"columnsStartAt1", false}, {"pathFormat", "uri"}});
        client.request("launch", {{"program", uri}});
        client.request("setBreakpoints", {{"source", QJsonObject{{"path", uri}}}, {"lines", QJsonArray{1}}});
        client.request("configurationDone");
        QCOMPARE(client.nextStop(), "breakpoint a b.m:1");
        QCOMPARE(client.frame["column"], 0);
        QCOMPARE(client.frame["source"]["path"], uri);
        QCOMPARE(client.evaluate("x", "hover")["result"], "1");
    }

    void whatIsMalformedGetsAnErrorAndTheSessionGoesOn() {
        DapClient client;
        const auto reply = [&] { return client.take("success", false)["message"].toString(); };
        QCOMPARE(client.body("threads"), "`initialize` must come first, and only once");
        client.request("initialize");
        client.sendBody("{nope");
        QVERIFY(reply().startsWith("the message is no JSON: "));
        client.sendBody("[]");
        QCOMPARE(reply(), "the message is no JSON object");
        client.process.write("Content-Length: many\r\n\r\n{}");
        QCOMPARE(reply(), "the header has no valid Content-Length");
        client.sendBody(QByteArray((16 << 20) + 1, ' '));
        QCOMPARE(reply(), "a message may have at most 16 MiB");
        client.sendBody(R"({"seq": 90, "type": "request"})");
        QCOMPARE(reply(), "`command` is missing; it is a string");
        QCOMPARE(client.body("stepBack"), "the request `stepBack` is not supported");
        QCOMPARE(client.body("launch", {{"program", 3}}), "`program` must be a string");
        QVERIFY(client.body("launch", {{"program", "none.m"}}).toString().startsWith("cannot read"));
        QVERIFY(client.body("launch", {{"program", client.workspace.write("bad.m", "x=")}})
                    .toString()
                    .contains("bad.m:1:3: error"));
        QCOMPARE(client.body("setBreakpoints", {{"source", QJsonObject{{"path", "a.m"}}},
                                                {"breakpoints", QJsonArray{QJsonObject{{"line", 1.5}}}}}),
                 "`line` must be a whole number from 0 on");
        QCOMPARE(client.body("next", {{"threadId", 1}}), "no script is paused");
        QCOMPARE(client.body("scopes", {{"frameId", 7}}), "there is no frame 7 at this pause");

        client.request("launch", {{"program", client.workspace.write("good.m", "print 'fine'")}});
        client.request("configurationDone");
        QCOMPARE(client.exitCode(), 0);
        QCOMPARE(client.output["stdout"], "fine\n");
    }
};

MSHELL_TEST(DebugAdapterTest)

} // namespace mshell::testing

#include "debug_adapter_test.moc"

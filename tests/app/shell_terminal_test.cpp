#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

#include <fcntl.h>
#include <pty.h>
#include <termios.h>
#include <unistd.h>
#include <utmp.h>

using namespace mshell::testing;

namespace {

constexpr int patience = 60'000;

/// `mshell shell` on a pseudo-terminal of its own.
class Terminal {
public:
    explicit Terminal(const Workspace& workspace, const QString& options = {}) {
        winsize size{24, 80};
        if (::openpty(&master_, &slave_, nullptr, nullptr, &size) != 0) {
            qFatal("there is no pseudo-terminal");
        }
        ::fcntl(master_, F_SETFL, O_NONBLOCK);
        process_.setChildProcessModifier([this] { ::login_tty(slave_); });
        workspace.start(process_, "shell " + options);
    }
    ~Terminal() {
        process_.kill();
        process_.waitForFinished();
        ::close(master_);
        ::close(slave_);
    }
    Q_DISABLE_COPY_MOVE(Terminal)

    /// Waits until the text shows, and forgets all up to its end.
    bool shows(const QByteArray& text) {
        const bool came = QTest::qWaitFor(
            [&] {
                std::array<char, 4096> chunk{};
                shown_.append(chunk.data(), std::max<ssize_t>(0, ::read(master_, chunk.data(), chunk.size())));
                return shown_.contains(text);
            },
            patience);
        if (!came) {
            qWarning() << "the terminal shows" << shown_;
        }
        shown_.remove(0, shown_.indexOf(text) + text.size());
        return came;
    }
    bool type(const QByteArray& keys) const { return ::write(master_, keys.data(), keys.size()) == keys.size(); }
    bool answers(const QByteArray& keys, const QByteArray& text) { return shows("m>") && type(keys) && shows(text); }
    bool endsWell() {
        return process_.waitForFinished(patience) && process_.exitStatus() == QProcess::NormalExit &&
               process_.exitCode() == 0;
    }
    bool echoes() const {
        termios modes{};
        return ::tcgetattr(slave_, &modes) == 0 && (modes.c_lflag & ECHO) != 0;
    }

private:
    int master_ = -1;
    int slave_ = -1;
    QProcess process_;
    QByteArray shown_;
};

} // namespace

class ShellTerminalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void ctrlCStopsTheStatementOrDropsTheLineAndCtrlDEnds() {
        const Workspace workspace;
        Terminal terminal(workspace);
        QVERIFY(terminal.answers("n=41; print n-1; while true do end\r", "\n40"));
        QVERIFY(terminal.type("\x03") && terminal.shows("the statement was stopped"));
        QVERIFY(terminal.answers("n=0", "n=0") && terminal.type("\x03") && terminal.shows("^C"));
        QVERIFY(terminal.answers("n+1\r", "\n42"));
        QVERIFY(terminal.shows("m>") && terminal.type("\x04") && terminal.endsWell());
        QVERIFY(terminal.echoes());
    }

    void tabCompletesNamesAndPaths() {
        const Workspace workspace;
        workspace.write("sub/two words.txt", "inside");
        Terminal terminal(workspace);
        QVERIFY(terminal.answers("upp\t ä\r", "\nÄ"));
        QVERIFY(terminal.answers("ty\t SU\ttw\t\r", "\ninside"));
        QVERIFY(terminal.answers("files.r\t", "rename  rmdir   ro      roots"));
    }

    void mobileBasicOffersALineToEditAndCompletesItsWords() {
        const Workspace workspace;
        workspace.write("more.lis", "20 PRINT 77+1");
        Terminal terminal(workspace, "--language mobile-basic");
        QVERIFY(terminal.shows("basic>") && terminal.type("10 pri\t 4\r"));
        QVERIFY(terminal.shows("\nbasic>") && terminal.type("edit 10\r"));
        QVERIFY(terminal.shows("edit>10 PRINT 4") && terminal.type("+38\r"));
        QVERIFY(terminal.shows("basic>") && terminal.type("enter \"m\t: run\r"));
        QVERIFY(terminal.shows("\n42") && terminal.shows("78"));
    }

    void theHistoryLastsToTheNextShell() {
        const Workspace workspace;
        QVERIFY(Terminal(workspace).answers("6*7\r", "\n42"));
        QVERIFY(Terminal(workspace).answers("\x10+1\r", "\n43"));
    }

    void scriptsGoOnWhileThePromptWaitsAndTheLineComesBack() {
        const Workspace workspace;
        workspace.write("later.m", "use files, ui while not files.exists('go') do sleep(10) end; print 'tick'; "
                                   "print ui.query('name?')+'!'");
        Terminal terminal(workspace);
        QVERIFY(terminal.answers("run later\r", "later\r\n"));
        QVERIFY(terminal.answers("20+", "20+"));
        workspace.write("go", "");
        QVERIFY(terminal.shows("tick") && terminal.shows("name?"));
        QVERIFY(QTest::qWaitFor([&] { return terminal.echoes(); }, patience));
        QVERIFY(terminal.type("Ada\r") && terminal.shows("Ada!"));
        QVERIFY(terminal.answers("3\r", "\n23"));
    }
};

MSHELL_TEST(ShellTerminalTest)
#include "shell_terminal_test.moc"

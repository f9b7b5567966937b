#include "emulator/connections/internet.h"
#include "emulator/modules/m3_modules.h"

namespace mshell {
namespace {

constexpr double secureSockets = 1;

struct NetState {
    TimeLimit timeout;
};

Value connectServer(Call& call) {
    const QString host = textArgument(call, 0);
    const quint16 port = portArgument(call, 1);
    if (!call[2].isNull() && call.number(2) != secureSockets) {
        call.throwBadArgument(2, Error::ErrArgument);
    }
    const auto security = call[2].isNull() ? Internet::Security::None : Internet::Security::Tls;
    Script& script = Script::of(call);
    call.process().requireMayWait();
    std::shared_ptr<Connection> connection;
    openCollecting(call, [&] {
        connection = script.phone().internet().open(host, port, security);
        return Value();
    });
    connection->setAwaited(true);
    const auto isDecided = [connection] { return connection->state() != Connection::State::Connecting; };
    const auto deadline = call.process().moduleState<NetState>().timeout.deadline(script);
    return script.waitFor(call, {Wait::tr("a connection to %1").arg(connection->peer()), deadline, isDecided},
                          [connection, isDecided](Call& resumed) {
                              if (!isDecided()) {
                                  throwError(Error::ErrTimedOut, connection->peer() + " has not answered");
                              }
                              connection->setAwaited(false);
                              connection->requireSound();
                              return streamOver(resumed, connection, ByteStream::LineFeed::Left);
                          });
}

} // namespace

NativeModule netModule() {
    constexpr Needs needs{CostComm};
    return {
        "net",
        thirdVersion,
        "TCP connections: to a server that a scenario plays or, if the user allows that, on the real network.",
        {
            {"conn(host, port, secure=null)",
             "Connects to a server, with TLS if `secure` is `net.ssl`, and returns a stream.", connectServer, needs},
            {"iap(setting)", "Chooses the access point on a phone. Here it does nothing.",
             [](Call& /*call*/) { return Value(); }, needs},
            {"timeout() | timeout(ms)",
             "Returns how long `net.conn` tries before ErrTimedOut, and with `ms` then changes it.",
             [](Call& call) { return call.process().moduleState<NetState>().timeout.exchange(call); }, needs},
        },
        {{"ssl", secureSockets, "Asks `net.conn` for TLS."}}};
}

} // namespace mshell

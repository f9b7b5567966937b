#include "emulator/basic/web_channel.h"

#include "interpreter/basic/fault.h"

namespace mshell::basic {

Value WebChannel::open(Call& call, const QUrl& url, bool isForOutput, const Opened& then) {
    const auto channel = std::make_shared<WebChannel>();
    channel->url_ = url;
    if (isForOutput) {
        return connectTo(call, url, [channel, then](Call& resumed, std::shared_ptr<Connection> connection) {
            channel->connection_ = std::move(connection);
            return then(resumed, channel);
        });
    }
    return exchange(call, url, std::nullopt, [channel, then](Call& resumed, std::string answer) {
        channel->bytes_ = std::move(answer);
        return then(resumed, channel);
    });
}

Value WebChannel::whenSettled(Call& call, const Process::Continuation& then) {
    if (connection_ == nullptr) {
        return then(call);
    }
    call.process().requireMayWait();
    position_ = 0;
    return exchangeOn(call, std::exchange(connection_, nullptr), url_, std::exchange(bytes_, {}),
                      [channel = shared_from_this(), then](Call& resumed, std::string answer) {
                          channel->bytes_ = std::move(answer);
                          return then(resumed);
                      });
}

void WebChannel::write(std::string_view bytes) {
    if (connection_ == nullptr) {
        fail(Fault::Io, "the request has gone to the server, and the channel can now only be read");
    }
    requireTransferable(bytes_.size() + bytes.size());
    position_ = bytes_.append(bytes).size();
}

} // namespace mshell::basic

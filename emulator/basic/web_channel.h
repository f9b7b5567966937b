#pragma once

#include "emulator/basic/channel.h"
#include "emulator/basic/web_request.h"

namespace mshell::basic {

/// One request to a server. What is written is posted when the program first reads or closes the channel, and reading
/// then gives the answer.
class WebChannel : public Channel, public std::enable_shared_from_this<WebChannel> {
public:
    using Opened = std::function<Value(Call&, std::shared_ptr<Channel>)>;

    /// Finishes the call with `then` when the server has answered or, for output, has been reached.
    static Value open(Call& call, const QUrl& url, bool isForOutput, const Opened& then);

    Value whenSettled(Call& call, const Process::Continuation& then) override;
    std::string_view peek(std::size_t count) override { return std::string_view(bytes_).substr(position_, count); }
    void skip(std::size_t count) override { position_ += count; }
    void write(std::string_view bytes) override;
    qint64 position() const override { return static_cast<qint64>(position_); }
    void seek(qint64 position) override { position_ = std::min(position, std::ssize(bytes_) + qint64{0}); }

private:
    QUrl url_;
    /// Null once the request has gone.
    std::shared_ptr<Connection> connection_;
    /// What is to be posted, and later the answer.
    std::string bytes_;
    std::size_t position_ = 0;
};

} // namespace mshell::basic

// The courier reads and writes an export's destination for a `Delivery`, which starts it. See courier_message.h.

#include "app/export/courier/depot.h"
#include "app/translation/translation.h"

#include <QElapsedTimer>
#include <QFile>

#include <poll.h>
#include <unistd.h>

#include <csignal>

namespace mshell {
namespace {

using MessageType = CourierMessage::Type;

/// The courier's end of the pipes to its delivery.
class Line {
public:
    Line() {
        // Libraries may print, and that must not get between the messages.
        output_.open(::dup(STDOUT_FILENO), QIODevice::WriteOnly);
        ::dup2(STDERR_FILENO, STDOUT_FILENO);
        sinceProgress_.start();
    }

    /// None at the end of the input.
    std::optional<CourierMessage> receive() {
        std::array<char, 1 << 16> chunk{};
        for (;;) {
            if (std::optional<CourierMessage> message = takeMessage(received_)) {
                return message;
            }
            const ssize_t count = ::read(STDIN_FILENO, chunk.data(), chunk.size());
            if (count <= 0) {
                return std::nullopt;
            }
            received_.append(chunk.data(), count);
        }
    }

    void send(const CourierMessage& message) {
        output_.write(framed(message));
        output_.flush();
    }

    bool reportProgress(const QString& path, double fraction) {
        constexpr int pauseMilliseconds = 50;
        if (std::exchange(lastPath_, path) != path || sinceProgress_.hasExpired(pauseMilliseconds)) {
            sinceProgress_.restart();
            send({.type = MessageType::Progress, .text = path, .progress = fraction});
        }
        // Nothing but the end of the input comes during a request.
        pollfd input{STDIN_FILENO, POLLIN};
        return ::poll(&input, 1, 0) == 0;
    }

private:
    QFile output_;
    QByteArray received_;
    QElapsedTimer sinceProgress_;
    QString lastPath_;
};

std::unique_ptr<Depot> openDepot(const Destination& destination, const Progress& progress) {
    if (destination.isHandset()) {
        return openHandset(destination, progress);
    }
    return (destination.kind == Destination::Kind::Zip ? openZip : openFolder)(destination.place, progress);
}

void serve(const Destination& destination, Line& line) {
    std::optional<CourierMessage> request = line.receive();
    if (!request) {
        return;
    }
    try {
        std::unique_ptr<Depot> depot = openDepot(destination, std::bind_front(&Line::reportProgress, &line));
        for (Parcel& parcel : request->parcels) {
            depot->read(parcel);
        }
        line.send({MessageType::Done, depot->conflict(), request->parcels});
        if ((request = line.receive())) {
            depot->write(request->parcels);
            // A handset is told goodbye first, since the delivery may end the courier as soon as it is done.
            depot.reset();
            line.send({MessageType::Done});
        }
    } catch (const UserError& error) {
        line.send({MessageType::Failed, error.what()});
    }
}

} // namespace
} // namespace mshell

int main(int argc, char** argv) {
    using namespace mshell;
    const QCoreApplication application(argc, argv);
    if (argc != 6) {
        std::fputs("This program is for `mshell export` and the IDE to start.\n", stderr);
        return 2;
    }
    // Ctrl-C reaches the whole group of processes. The delivery then closes the input, and the courier cleans up.
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ}) {
        std::signal(number, SIG_IGN);
    }
    applyLanguage(argv[5]);
    Line line;
    serve({static_cast<Destination::Kind>(std::atoi(argv[1])), QFile::decodeName(argv[2]), std::atoi(argv[3]),
           QLatin1Char(argv[4][0])},
          line);
    return 0;
}

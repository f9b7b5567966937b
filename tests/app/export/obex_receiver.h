#pragma once

#include <QMap>
#include <QSocketNotifier>
#include <QStringList>

#include <openobex/obex.h>

#include <functional>

namespace mshell::testing {

/// A handset's file transfer service, built on OpenOBEX. It listens on a free port of loopback and serves from the
/// event loop. It is as careless as a handset can be: what comes of a file is stored at once, even if the rest never
/// does.
class ObexReceiver : public QObject {
public:
    enum class Reaction { GoOn, HangUp, FallSilent, SayFull };

    ObexReceiver();
    ~ObexReceiver() override;

    /// As `--to` takes it.
    QString address() const { return QString("tcp:127.0.0.1:%1").arg(port_); }
    void stopListening();

    /// Paths have `/` between their names, and none before them.
    QMap<QString, QByteArray> files;
    QStringList folders{"C:", "E:"};
    QStringList forbiddenFolders;
    /// The paths of the files that it was sent, in order.
    QStringList received;
    /// If set, it is given out in place of every listing.
    QByteArray listing;
    /// Whether it answers for a file with success and nothing else.
    bool dropsBodies = false;
    /// Asked for each piece of a file.
    std::function<Reaction(const QString& path)> onPiece = [](const QString& /*path*/) { return Reaction::GoOn; };

private:
    struct Request {
        QString name;
        QByteArray body;
        bool wantsListing = false;
        bool hasBegun = false;
    };

    static void onEvent(obex_t* handle, obex_object_t* object, int mode, int event, int command, int response);
    void accept();
    void serve();
    void hangUp();
    void readHeaders(obex_object_t* object);
    void receivePiece(obex_object_t* object);
    int answer(obex_object_t* object, int command);
    int answerSetPath(obex_object_t* object);
    int answerGet(obex_object_t* object);
    QString pathOf(const QString& name) const { return folder_.isEmpty() ? name : folder_ + u'/' + name; }
    QByteArray currentListing() const;

    int listener_ = -1;
    int port_ = 0;
    int link_ = -1;
    QSocketNotifier callers_{QSocketNotifier::Read};
    QSocketNotifier packets_{QSocketNotifier::Read};
    obex_t* handle_ = nullptr;
    QString folder_;
    Request request_;
    Reaction reaction_ = Reaction::GoOn;
};

} // namespace mshell::testing

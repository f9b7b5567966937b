#pragma once

#include <QDataStream>
#include <QIODevice>
#include <QList>

// What a `Delivery` and its courier say to each other through the courier's standard input and output.
namespace mshell {

/// A file for the destination, or what is found there.
struct Parcel {
    enum class Presence : std::uint8_t { Missing, Read, TooLarge };

    /// From the root of the drive, with `/` between the names.
    QString path;
    QByteArray bytes;
    /// In a request to read: the most bytes that are of interest.
    qint64 limit = 0;
    Presence presence = Presence::Missing;
};

/// The courier is asked to `Read`, and then perhaps to `Write`. It answers each with any `Progress`, and then with
/// `Done` or `Failed`. The end of its input tells it to give up and clean up.
struct CourierMessage {
    enum class Type : std::uint8_t { Read, Write, Progress, Done, Failed };

    Type type = Type::Progress;
    /// The file at hand, the cause of a failure, or after reading why the whole destination would be replaced.
    QString text;
    QList<Parcel> parcels;
    /// From 0 to 1.
    double progress = 0;
};

inline QDataStream& operator<<(QDataStream& stream, const Parcel& parcel) {
    return stream << parcel.path << parcel.bytes << parcel.limit << parcel.presence;
}

inline QDataStream& operator>>(QDataStream& stream, Parcel& parcel) {
    return stream >> parcel.path >> parcel.bytes >> parcel.limit >> parcel.presence;
}

/// The message, after its length.
inline QByteArray framed(const CourierMessage& message) {
    QByteArray body;
    QDataStream stream(&body, QIODevice::WriteOnly);
    stream << message.type << message.text << message.parcels << message.progress;
    QByteArray length;
    QDataStream(&length, QIODevice::WriteOnly) << static_cast<qint64>(body.size());
    return length + body;
}

/// Takes the first message off the bytes that have come, if it is whole.
inline std::optional<CourierMessage> takeMessage(QByteArray& received) {
    QDataStream stream(received);
    qint64 length = 0;
    stream >> length;
    const qint64 end = qint64{sizeof length} + length;
    if (stream.status() != QDataStream::Ok || received.size() < end) {
        return std::nullopt;
    }
    CourierMessage message;
    stream >> message.type >> message.text >> message.parcels >> message.progress;
    received.remove(0, end);
    return message;
}

} // namespace mshell

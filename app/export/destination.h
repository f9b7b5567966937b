#pragma once

#include <QCoreApplication>

namespace mshell {

/// Where an export goes. Each kind stands for the root of a phone's drive.
struct Destination {
    Q_DECLARE_TR_FUNCTIONS(Destination)

public:
    enum class Kind : std::uint8_t { Folder, Zip, Bluetooth, Usb, Tcp };

    /// Reads `bt:ADDRESS[@CHANNEL]`, `usb:NUMBER`, `tcp:HOST[:PORT]`, or else a path. Throws UserError.
    static Destination parse(const QString& text);

    bool isHandset() const { return kind != Kind::Folder && kind != Kind::Zip; }
    /// As `parse` reads it.
    QString text() const;

    Kind kind = Kind::Folder;
    /// A path, a Bluetooth address or a host.
    QString place;
    /// A channel (0 to ask the handset), the number of a USB interface, or a port.
    int number = 0;
    /// For a handset that shows its drives.
    QChar drive = u'C';
};

} // namespace mshell

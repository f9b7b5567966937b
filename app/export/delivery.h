#pragma once

#include "app/export/courier_message.h"
#include "app/export/destination.h"
#include "app/export/package.h"

#include <QProcess>
#include <QTimer>

namespace mshell {

/// What an export does to one file of the destination.
struct DeliveryItem {
    enum class Effect : std::uint8_t { Adds, Keeps, Merges, Replaces };

    /// From the root of the drive.
    QString path;
    QByteArray bytes;
    Effect effect = Effect::Adds;
};

/// Takes one package to one destination: it compares them, and writes when it is told to. The work is done by the
/// program `courier`, so nothing blocks here, a transfer can always be ended, and only an export loads its libraries.
class Delivery : public QObject {
    Q_OBJECT

public:
    enum class Outcome : std::uint8_t { Done, Failed, Cancelled };

    static constexpr const char* propertiesPath = "system/apps/mShell/mShell.prp";
    static QString pathOf(const PackageFile& file) { return "documents/mShell/" + file.name; }

    Delivery(const Package& package, Destination destination, QObject* parent = nullptr);
    ~Delivery() override;

    /// How long a handset may stay silent, from now on.
    void setPatience(std::chrono::milliseconds patience);

    /// Reads the destination and changes nothing. It is followed by `compared` or `finished`.
    void compare();
    /// After `compared`. This replaces what `conflicts` lists, so ask first.
    void write();
    /// `finished` follows when the courier has cleaned up.
    void cancel();

    const Destination& destination() const { return destination_; }
    /// These two hold from `compared` on. The properties come last.
    const std::vector<DeliveryItem>& items() const { return items_; }
    /// What writing would destroy, for people.
    QStringList conflicts() const;

Q_SIGNALS:
    void compared();
    void progressed(const QString& path, double fraction);
    /// Comes once. The message tells the cause of a failure, and what a handset was left with.
    void finished(mshell::Delivery::Outcome outcome, const QString& message);

private:
    enum class Stage : std::uint8_t { New, Reading, Compared, Writing, Finished };

    void receive();
    void judge(const CourierMessage& found);
    void expectAnswer();
    void abandon(const QString& cause);
    void finish(Outcome outcome, const QString& message);

    Destination destination_;
    std::optional<WantedProperties> properties_;
    std::vector<DeliveryItem> items_;
    QString wholeConflict_;

    QProcess courier_;
    QByteArray received_;
    QTimer silence_;
    std::chrono::milliseconds patience_ = std::chrono::seconds(45);
    Stage stage_ = Stage::New;
    bool isCancelled_ = false;
    QString pathAtHand_;
};

} // namespace mshell

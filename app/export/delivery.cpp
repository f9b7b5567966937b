#include "app/export/delivery.h"

#include "app/export/properties_merge.h"
#include "app/translation/translation.h"
#include "emulator/phone/properties.h"
#include "interpreter/runtime/script_error.h"

namespace mshell {
namespace {

using Effect = DeliveryItem::Effect;

/// How long a cancelled courier may be silent before it is killed.
constexpr std::chrono::milliseconds cleaningTime = std::chrono::seconds(5);

} // namespace

Delivery::Delivery(const Package& package, Destination destination, QObject* parent)
    : QObject(parent), destination_(std::move(destination)), properties_(package.properties) {
    for (const PackageFile& file : package.files) {
        if (!file.isOmitted) {
            items_.push_back({pathOf(file), file.bytes});
        }
    }
    if (properties_) {
        items_.push_back({propertiesPath});
    }
    silence_.setSingleShot(true);
    connect(&silence_, &QTimer::timeout, this, [this] {
        abandon(isCancelled_ ? QString()
                             : tr("%1 has not answered for %2 seconds")
                                   .arg(destination_.text(), QString::number(patience_.count() / 1000.0)));
    });
    courier_.setStandardErrorFile(QProcess::nullDevice());
    connect(&courier_, &QProcess::readyReadStandardOutput, this, &Delivery::receive);
    connect(&courier_, &QProcess::finished, this, [this] {
        receive();
        abandon(isCancelled_ ? QString() : tr("%1 has ended unexpectedly").arg(courier_.program()));
    });
    // Queued, so that `finished` never comes before `compare` has returned.
    connect(
        &courier_, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart) {
                abandon(tr("cannot start %1: %2").arg(courier_.program(), courier_.errorString()));
            }
        },
        Qt::QueuedConnection);
}

Delivery::~Delivery() {
    courier_.disconnect(this);
    courier_.closeWriteChannel();
    if (stage_ != Stage::Writing || !courier_.waitForFinished(static_cast<int>(cleaningTime.count()))) {
        courier_.kill();
        courier_.waitForFinished(static_cast<int>(cleaningTime.count()));
    }
}

void Delivery::setPatience(std::chrono::milliseconds patience) {
    patience_ = patience;
    if (silence_.isActive()) {
        expectAnswer();
    }
}

void Delivery::compare() {
    CourierMessage request{CourierMessage::Type::Read};
    for (const DeliveryItem& item : items_) {
        request.parcels.push_back({.path = item.path, .limit = std::max(item.bytes.size(), Properties::maxBytes)});
    }
    stage_ = Stage::Reading;
    courier_.start(QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/mshell/courier"),
                   {QString::number(static_cast<int>(destination_.kind)), destination_.place,
                    QString::number(destination_.number), destination_.drive, currentLanguage()});
    courier_.write(framed(request));
    expectAnswer();
}

void Delivery::write() {
    if (stage_ != Stage::Compared) {
        return;
    }
    CourierMessage request{CourierMessage::Type::Write};
    for (const DeliveryItem& item : items_) {
        if (item.effect != Effect::Keeps) {
            request.parcels.push_back({item.path, item.bytes});
        }
    }
    // If a transfer breaks off, no script is there before what it needs, and nothing is set to start before it is
    // there.
    std::reverse(request.parcels.begin(),
                 request.parcels.end() - (properties_ && items_.back().effect != Effect::Keeps ? 1 : 0));
    stage_ = Stage::Writing;
    courier_.write(framed(request));
    expectAnswer();
}

void Delivery::cancel() {
    if (std::exchange(isCancelled_, true)) {
        return;
    }
    if (stage_ == Stage::Writing) {
        courier_.closeWriteChannel();
        expectAnswer();
    } else {
        abandon({});
    }
}

QStringList Delivery::conflicts() const {
    QStringList texts;
    if (!wholeConflict_.isEmpty()) {
        texts << wholeConflict_;
    }
    for (const DeliveryItem& item : items_) {
        if (item.effect == Effect::Replaces && properties_ && &item == &items_.back()) {
            texts << tr("%1 sets another encoding, on which other scripts may depend").arg(item.path);
        } else if (item.effect == Effect::Replaces) {
            texts << tr("%1 is there with other content").arg(item.path);
        }
    }
    return texts;
}

void Delivery::expectAnswer() {
    if (isCancelled_) {
        silence_.start(std::min(patience_, cleaningTime));
    } else if (destination_.isHandset()) {
        silence_.start(patience_);
    }
}

void Delivery::receive() {
    received_ += courier_.readAllStandardOutput();
    while (stage_ == Stage::Reading || stage_ == Stage::Writing) {
        const std::optional<CourierMessage> message = takeMessage(received_);
        if (!message) {
            return;
        }
        if (message->type == CourierMessage::Type::Progress) {
            expectAnswer();
            pathAtHand_ = message->text;
            Q_EMIT progressed(message->text, message->progress);
        } else if (message->type == CourierMessage::Type::Failed) {
            finish(isCancelled_ ? Outcome::Cancelled : Outcome::Failed, message->text);
        } else if (stage_ == Stage::Writing) {
            finish(Outcome::Done, {});
        } else {
            judge(*message);
        }
    }
}

void Delivery::judge(const CourierMessage& found) {
    silence_.stop();
    pathAtHand_.clear();
    wholeConflict_ = found.text;
    for (std::size_t index = 0; index < items_.size(); ++index) {
        DeliveryItem& item = items_[index];
        const Parcel& there = found.parcels.at(static_cast<qsizetype>(index));
        Effect change = Effect::Replaces;
        if (properties_ && &item == &items_.back()) {
            if (there.presence == Parcel::Presence::TooLarge || there.bytes.size() > Properties::maxBytes) {
                return abandon(tr("cannot merge %1: it is over 1 MiB").arg(item.path));
            }
            try {
                const MergedProperties merged = mergeProperties(*properties_, there.bytes, item.path);
                item.bytes = merged.bytes;
                change = merged.overrides ? Effect::Replaces : Effect::Merges;
            } catch (const ScriptError& error) {
                return abandon(tr("cannot merge %1").arg(QString::fromStdString(error.detail())));
            }
        }
        const bool isSame = there.presence == Parcel::Presence::Read && there.bytes == item.bytes;
        item.effect = there.presence == Parcel::Presence::Missing ? Effect::Adds : isSame ? Effect::Keeps : change;
    }
    stage_ = Stage::Compared;
    Q_EMIT compared();
}

void Delivery::abandon(const QString& cause) {
    QStringList lines{cause};
    if (stage_ == Stage::Writing && destination_.isHandset() && !pathAtHand_.isEmpty()) {
        lines << tr("%1 may be incomplete on the handset: export again.").arg(pathAtHand_);
    }
    lines.removeAll(QString());
    if (stage_ != Stage::Finished) {
        courier_.kill();
        finish(isCancelled_ ? Outcome::Cancelled : Outcome::Failed, lines.join(u'\n'));
    }
}

void Delivery::finish(Outcome outcome, const QString& message) {
    stage_ = Stage::Finished;
    silence_.stop();
    Q_EMIT finished(outcome, message);
}

} // namespace mshell

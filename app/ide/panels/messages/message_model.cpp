#include "app/ide/panels/messages/message_model.h"

#include "app/ide/look/icons.h"
#include "emulator/phone/clock.h"
#include "emulator/store/listing.h"

#include <QDateTime>
#include <QFont>
#include <QTextDocument>

#include <algorithm>

namespace mshell {
namespace {

/// More than a row or a tool tip has room for.
constexpr int mostShownOfMessage = 600;

} // namespace

MessageModel::MessageModel(const PhoneStores& stores, const Clock& clock, const ContactDirectory& directory,
                           EditHistory& history, QObject* parent)
    : RecordModelOf(stores.messages, stores.database, {tr("From / To"), tr("Text"), tr("Time"), tr("Unread")}, parent),
      database_(stores.database), clock_(clock), directory_(directory), history_(history),
      incoming_(themedIcon("sms_incoming")), outgoing_(themedIcon("sms_outgoing")) {
    sort(Time, Qt::DescendingOrder);
    connect(&directory, &ContactDirectory::changed, this, [this] {
        if (sortColumn() == Party || !search().isEmpty()) {
            relistSoon();
        } else if (rowCount() > 0) {
            Q_EMIT dataChanged(index(0, Party), index(rowCount() - 1, Party));
        }
    });
}

void MessageModel::setFolder(std::optional<Folder> folder) {
    folder_ = folder;
    relist();
}

bool MessageModel::suits(const Message& message, const TextSearch& search) const {
    return message.folder == folder_.value_or(message.folder) &&
           (search.isEmpty() ||
            search.matches(TextSearch::folded(message.text),
                           TextSearch::folded(message.address + u'\n' + directory_.nameOf(message.address))));
}

MessageModel::SortKey MessageModel::sortKeyOf(RecordId id, const Message& message) const {
    const QString text = sortColumn() == Party    ? partyOf(message)
                         : sortColumn() == Text   ? message.text
                         : sortColumn() == Unread ? QString::number(message.isUnread ? 1 : 0)
                                                  : QString();
    return {text, message.time, id};
}

bool MessageModel::isLess(const SortKey& left, const SortKey& right) const {
    const int byText = left.text == right.text ? 0 : compareTexts(collator_, left.text, right.text);
    const auto order = std::tuple(byText, left.time, left.id) <=> std::tuple(0, right.time, right.id);
    return sortOrder() == Qt::AscendingOrder ? std::is_lt(order) : std::is_gt(order);
}

QList<RecordId> MessageModel::listIds() const {
    const TextSearch wanted(search());
    QList<RecordId> ids;
    if (wanted.isEmpty() && sortColumn() == Time) {
        ids = messagesByTime(database_, folder_);
        if (sortOrder() == Qt::DescendingOrder) {
            std::reverse(ids.begin(), ids.end());
        }
        return ids;
    }
    std::vector<SortKey> keys;
    forEachMessage(database_, [&](RecordId id, const Message& message) {
        if (suits(message, wanted)) {
            keys.push_back(sortKeyOf(id, message));
        }
    });
    std::sort(keys.begin(), keys.end(),
              [this](const SortKey& left, const SortKey& right) { return isLess(left, right); });
    for (const SortKey& key : keys) {
        ids << key.id;
    }
    return ids;
}

bool MessageModel::isListed(RecordId id) const {
    return records().contains(id) && suits(record(id), TextSearch(search()));
}

bool MessageModel::isBefore(RecordId left, RecordId right) const {
    return isLess(sortKeyOf(left, record(left)), sortKeyOf(right, record(right)));
}

QString MessageModel::partyOf(const Message& message) const {
    const QString name = directory_.nameOf(message.address);
    return name.isEmpty() ? message.address : name;
}

QDateTime MessageModel::timeOf(const Message& message) const {
    return QDateTime::fromMSecsSinceEpoch(message.time, Qt::UTC).addSecs(clock_.zone());
}

QString MessageModel::shownText(const Message& message, int column) const {
    switch (column) {
    case Party: {
        const QString party = partyOf(message).left(mostShownOfMessage).simplified();
        return message.kind() == Folder::Inbox    ? party
               : message.kind() == Folder::Sent   ? tr("To %1").arg(party)
               : message.kind() == Folder::Drafts ? tr("Draft for %1").arg(party)
                                                  : tr("Not yet sent to %1").arg(party);
    }
    case Text:
        return message.text.left(mostShownOfMessage).simplified();
    case Time:
        return timeOf(message).toString(u"yyyy-MM-dd HH:mm");
    default:
        return {};
    }
}

QString MessageModel::tipOf(const Message& message) const {
    QString facts =
        (message.kind() == Folder::Inbox ? tr("From %1, %2") : tr("To %1, %2"))
            .arg(message.address.left(mostShownOfMessage), timeOf(message).toString(u"yyyy-MM-dd HH:mm:ss"));
    if (message.parts > 0) {
        facts += tr(", %n part(s) of %1-bit text", nullptr, message.parts).arg(message.bits);
    }
    const QString text =
        message.text.size() > mostShownOfMessage ? message.text.left(mostShownOfMessage) + u'…' : message.text;
    return Qt::convertFromPlainText(facts + "\n\n" + text, Qt::WhiteSpaceNormal);
}

QVariant MessageModel::data(const QModelIndex& index, int role) const {
    const Message message = recordAt(index.row());
    const int column = index.column();
    const bool isIncoming = message.kind() == Folder::Inbox;
    switch (role) {
    case Qt::DisplayRole:
        return shownText(message, column);
    case Qt::EditRole:
        return column == Party ? QVariant(message.address) : column == Text ? QVariant(message.text) : timeOf(message);
    case Qt::ToolTipRole:
        return tipOf(message);
    case Qt::DecorationRole:
        return column == Party ? QVariant(isIncoming ? incoming_ : outgoing_) : QVariant();
    case Qt::CheckStateRole:
        return column == Unread && isIncoming ? QVariant(message.isUnread ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(message.isUnread && column != Time);
        return font;
    }
    default:
        return {};
    }
}

bool MessageModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    Message message = recordAt(index.row());
    switch (index.column()) {
    case Party:
        message.address = value.toString();
        break;
    case Text:
        message.text = value.toString();
        break;
    case Time:
        message.time = value.toDateTime().addSecs(-clock_.zone()).toMSecsSinceEpoch();
        break;
    default:
        message.isUnread = value.toInt() == Qt::Checked;
    }
    return history_.change(records(), idAt(index.row()), message, tr("Edit Message"));
}

Qt::ItemFlags MessageModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags shown = RecordModelOf::flags(index);
    if (!index.isValid() || recordAt(index.row()).kind() != Folder::Inbox) {
        return shown;
    }
    return shown | (index.column() == Unread ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

} // namespace mshell

#include "app/ide/panels/messages/messages_panel.h"

#include "app/ide/panels/messages/message_folders.h"
#include "app/ide/panels/messages/message_model.h"
#include "app/ide/panels/messages/sms_composer.h"
#include "emulator/phone/phone.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>

namespace mshell {

MessagesPanel::MessagesPanel(Phone& phone, const ContactDirectory& directory, QWidget* parent)
    : DataPanel(phone.stores(), DataKind::Messages, parent), phone_(phone),
      model_(new MessageModel(phone.stores(), phone.clock(), directory, history(), this)),
      folders_(new MessageFolders(phone.stores().messages, history(), this)) {
    setUpTable(directory);
    addFolderChoice();
    addMessageActions();
    auto* pending = new PendingMessages(phone, this);
    composer_ = new SmsComposer(phone, directory, *pending, this);
    addSideWidget(composer_, 0);
    setFirstFocus(composer_->textEdit());
    connect(pending, &PendingMessages::troubled, &history(), &EditHistory::troubled);
    // The time zone may be another.
    connect(&phone, &Phone::settingsChanged, view().viewport(), qOverload<>(&QWidget::update));
    connect(&phone, &Phone::posted, this, [this] { lastReceived_ = 0; });
    connect(&phone.messaging(), &Messaging::received, this, [this](RecordId id) { lastReceived_ = id; });
    connect(composer_, &SmsComposer::sent, this, [this] {
        if (lastReceived_ != 0) {
            revealIncoming(lastReceived_);
        }
    });
}

void MessagesPanel::setUpTable(const ContactDirectory& directory) {
    setRecords(*model_);
    view().setObjectName("messageTable");
    view().setAccessibleName(tr("Messages"));
    view().setEmptyText(tr("No messages. Send one to the phone, or drop an SMS backup here."));
    view().setItemDelegate(new MessageDelegate(directory, this));
    QHeaderView& header = *view().horizontalHeader();
    header.setSortIndicator(MessageModel::Time, Qt::DescendingOrder);
    view().setSortingEnabled(true);
    header.resizeSection(MessageModel::Party, fontMetrics().averageCharWidth() * 24);
    header.setSectionResizeMode(MessageModel::Text, QHeaderView::Stretch);
    header.resizeSection(MessageModel::Time, fontMetrics().horizontalAdvance("0000-00-00 00:00") + 16);
    header.resizeSection(MessageModel::Unread, header.sectionSizeHint(MessageModel::Unread));
}

void MessagesPanel::addFolderChoice() {
    connect(folders_, &MessageFolders::choiceChanged, this, [this] { model_->setFolder(folders_->chosen()); });
    addTool(folders_);
}

void MessagesPanel::addMessageActions() {
    addRowAction(tr("Mark as Read"), {}, [this] { markSelected(false); });
    addRowAction(tr("Mark as Unread"), {}, [this] { markSelected(true); });
    auto* moves = new QMenu(this);
    moves->setObjectName("moveTo");
    connect(moves, &QMenu::aboutToShow, this, [this, moves] { folders_->offerMoves(*moves, view().selectedIds()); });
    addRowAction(tr("Move To"), {}, [] {})->setMenu(moves);
    addRowAction(tr("Copy Text"), QKeySequence::Copy, [this] {
        QStringList texts;
        for (const RecordId id : view().selectedIds()) {
            texts << model_->record(id).text;
        }
        QGuiApplication::clipboard()->setText(texts.join(u'\n'));
    });
    addRowAction(tr("Write Another from This Number"), {}, [this] {
        const Message message = model_->record(view().selectedIds().value(0));
        composer_->compose(message.address, message.kind() == Folder::Inbox ? message.text : QString());
    });
}

void MessagesPanel::composeFrom(const QString& sender) {
    composer_->compose(sender);
}

void MessagesPanel::markSelected(bool isUnread) {
    std::vector<RecordChange<MessageStore>> changes;
    for (const RecordId id : view().selectedIds()) {
        const Message before = model_->record(id);
        Message after = before;
        after.isUnread = isUnread;
        if (before.kind() == Folder::Inbox && after != before) {
            changes.push_back({id, before, after});
        }
    }
    history().pushChanges(phone_.stores().messages, std::move(changes),
                          isUnread ? tr("Mark as Unread") : tr("Mark as Read"));
}

/// In the middle, so that there is room for a reply.
void MessagesPanel::revealIncoming(RecordId id) {
    if (model_->folder().value_or(Folder::Inbox) != Folder::Inbox) {
        folders_->choose(std::nullopt);
    }
    reveal({id});
    view().scrollTo(view().currentIndex(), QAbstractItemView::PositionAtCenter);
}

void MessagesPanel::addRecord() {
    const Message message{Folder::Inbox, composer_->senderAddress(), {}, phone_.clock().unixMilliseconds(), true};
    if (const RecordId id = history().add(phone_.stores().messages, message, tr("Add Message"))) {
        revealIncoming(id);
        const QModelIndex text = model_->index(model_->rowOf(id), MessageModel::Text);
        view().setFocus();
        view().selectionModel()->setCurrentIndex(text, QItemSelectionModel::NoUpdate);
        view().edit(text);
    }
}

void MessagesPanel::removeRecords(const QList<RecordId>& ids) {
    history().remove(phone_.stores().messages, ids, ids.size() == 1 ? tr("Delete Message") : tr("Delete Messages"));
}

} // namespace mshell

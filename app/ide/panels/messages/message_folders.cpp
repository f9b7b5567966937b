#include "app/ide/panels/messages/message_folders.h"

#include "app/ide/look/icons.h"
#include "app/ide/panels/text_search.h"
#include "emulator/phone/phone_error.h"
#include "interpreter/runtime/unicode.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

namespace mshell {

MessageFolders::MessageFolders(MessageStore& store, EditHistory& history, QWidget* parent)
    : QWidget(parent), store_(store), history_(history), choice_(new QComboBox(this)) {
    choice_->setObjectName("messageFolder");
    choice_->setAccessibleName(tr("Folder"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(10);
    choice_->setMaxVisibleItems(20);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(choice_);
    addActions();
    setFocusProxy(choice_);
    showFolders();
    connect(choice_, &QComboBox::currentIndexChanged, this, &MessageFolders::choiceChanged);
    connect(&store.folders(), &Store::changed, this, &MessageFolders::showFolders);
}

void MessageFolders::addActions() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("&New Folder…"), this, [this] {
        if (const auto folder = makeFolder()) {
            choose(folder);
        }
    });
    const QList<QAction*> onOwnFolder{
        menu->addAction(tr("&Rename Folder…"), this, &MessageFolders::renameChosen),
        menu->addAction(tr("&Delete Folder and Its Messages"), this, &MessageFolders::deleteChosen)};
    connect(menu, &QMenu::aboutToShow, this, [this, onOwnFolder] {
        for (QAction* action : onOwnFolder) {
            action->setEnabled(chosen() >= Folder::FirstOwn);
        }
    });
    auto* button = new QToolButton(this);
    button->setObjectName("folders");
    button->setIcon(themedIcon("drive_new_folder"));
    button->setIconSize({16, 16});
    button->setAccessibleName(tr("Folders"));
    button->setToolTip(tr("Make, rename or delete a folder"));
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    layout()->addWidget(button);
}

QList<std::pair<Folder, QString>> MessageFolders::listFolders() {
    QList<std::pair<Folder, QString>> own;
    try {
        for (const RecordId id : store_.folders().ids()) {
            own.emplace_back(static_cast<Folder>(id), store_.folders().get(id));
        }
    } catch (const ScriptError& error) {
        Q_EMIT history_.troubled(reasonOf(error));
    }
    const Collator collator;
    std::sort(own.begin(), own.end(), [&](const auto& left, const auto& right) {
        return compareTexts(collator, left.second, right.second) < 0;
    });
    return QList<std::pair<Folder, QString>>{{Folder::Inbox, tr("Inbox")},
                                             {Folder::Sent, tr("Sent")},
                                             {Folder::Drafts, tr("Drafts")},
                                             {Folder::Outbox, tr("Outbox")},
                                             {Folder::MyFolders, tr("My folders")}} +
           own;
}

void MessageFolders::showFolders() {
    const std::optional<Folder> before = chosen();
    {
        const QSignalBlocker blocker(choice_);
        choice_->clear();
        choice_->addItem(tr("All"));
        for (const auto& [folder, name] : listFolders()) {
            choice_->addItem(folder >= Folder::FirstOwn ? themedIcon("drive_folder") : QIcon(), name, idOf(folder));
        }
        choose(before);
    }
    if (chosen() != before) {
        Q_EMIT choiceChanged();
    }
}

std::optional<Folder> MessageFolders::chosen() const {
    const QVariant id = choice_->currentData();
    return id.isValid() ? std::optional(static_cast<Folder>(id.toLongLong())) : std::nullopt;
}

void MessageFolders::choose(std::optional<Folder> folder) {
    choice_->setCurrentIndex(folder ? std::max(choice_->findData(idOf(*folder)), 0) : 0);
}

std::optional<QString> MessageFolders::askForName(const QString& title, const QString& proposal) {
    bool isAccepted = false;
    const QString name = QInputDialog::getText(this, title, tr("Name:"), QLineEdit::Normal, proposal, &isAccepted);
    return isAccepted ? std::optional(name.trimmed()) : std::nullopt;
}

std::optional<Folder> MessageFolders::makeFolder() {
    const std::optional<QString> name = askForName(tr("New Folder"), {});
    const RecordId id = name ? history_.add(store_.folders(), *name, tr("New Folder")) : 0;
    return id != 0 ? std::optional(static_cast<Folder>(id)) : std::nullopt;
}

void MessageFolders::renameChosen() {
    const RecordId id = choice_->currentData().toLongLong();
    if (const auto name = askForName(tr("Rename Folder"), choice_->currentText())) {
        history_.change(store_.folders(), id, *name, tr("Rename Folder"));
    }
}

void MessageFolders::deleteChosen() {
    const RecordId id = choice_->currentData().toLongLong();
    try {
        const QList<RecordId> held = store_.ids(static_cast<Folder>(id));
        history_.beginMacro(tr("Delete Folder"));
        history_.remove(store_, held, tr("Delete Folder"));
        history_.remove(store_.folders(), {id}, tr("Delete Folder"));
        history_.endMacro();
    } catch (const ScriptError& error) {
        Q_EMIT history_.troubled(reasonOf(error));
    }
}

void MessageFolders::offerMoves(QMenu& menu, const QList<RecordId>& ids) {
    menu.clear();
    for (auto [folder, name] : listFolders()) {
        if (folder == Folder::MyFolders) {
            menu.addSeparator();
        }
        menu.addAction(name.replace(u'&', "&&"), this,
                       [this, ids, destination = folder] { moveMessages(ids, destination); })
            ->setEnabled(folder != chosen());
    }
    menu.addSeparator();
    menu.addAction(tr("&New Folder…"), this, [this, ids] {
        if (const auto folder = makeFolder()) {
            moveMessages(ids, *folder);
        }
    });
}

void MessageFolders::moveMessages(const QList<RecordId>& ids, Folder destination) {
    std::vector<RecordChange<MessageStore>> changes;
    try {
        for (const RecordId id : ids) {
            // A script may have been at work while the menu was open.
            const auto before = store_.contains(id) ? std::optional(store_.get(id)) : std::nullopt;
            if (before && before->folder != destination) {
                changes.push_back({id, before, before->movedTo(destination)});
            }
        }
    } catch (const ScriptError& error) {
        Q_EMIT history_.troubled(reasonOf(error));
        return;
    }
    history_.pushChanges(store_, std::move(changes), ids.size() == 1 ? tr("Move Message") : tr("Move Messages"));
}

} // namespace mshell

#include "app/ide/panels/messages/sms_composer.h"

#include "app/ide/look/icons.h"
#include "emulator/phone/phone.h"
#include "emulator/store/sms_coding.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>
#include <QTreeWidget>

namespace mshell {
namespace {

/// The header that joins the parts counts them in one byte.
constexpr int mostComposedParts = 255;

QString countdownText(Uptime left) {
    const qint64 seconds = std::max<qint64>(0, std::chrono::ceil<std::chrono::seconds>(left).count());
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(seconds));
    return seconds < 60 ? SmsComposer::tr("in %1 s").arg(seconds)
                        : SmsComposer::tr("in %1").arg(time.toString(seconds < 3600 ? "m:ss" : "H:mm:ss"));
}

} // namespace

SmsComposer::SmsComposer(Phone& phone, const ContactDirectory& directory, PendingMessages& pending, QWidget* parent)
    : QWidget(parent), phone_(phone), directory_(directory), pending_(pending),
      sender_(new SenderEdit(directory, this)), text_(new SmsTextEdit(this)), count_(new QLabel(this)),
      delay_(new QSpinBox(this)), send_(new QPushButton(themedIcon("sms_incoming"), tr("Send"), this)),
      delayed_(new QTreeWidget(this)), coverage_(new QLabel(this)) {
    sender_->setObjectName("smsSender");
    sender_->setAcceptDrops(false);
    text_->setObjectName("smsText");
    text_->setPlaceholderText(tr("Type an SMS to the phone, and press Enter"));
    text_->setMinimumHeight(fontMetrics().height() + 12);
    text_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    count_->setObjectName("smsCount");
    count_->setForegroundRole(QPalette::PlaceholderText);
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    delay_->setObjectName("smsDelay");
    delay_->setAccessibleName(tr("Delay in seconds"));
    delay_->setToolTip(tr("After how many seconds of the phone's clock it arrives"));
    delay_->setRange(0, 24 * 3600 - 1);
    delay_->setSingleStep(5);
    delay_->setSpecialValueText(tr("now"));
    delay_->setPrefix(tr("in "));
    delay_->setSuffix(tr(" s"));
    send_->setObjectName("smsSend");
    send_->setAccessibleName(tr("Send the SMS to the phone"));
    coverage_->setObjectName("smsCoverage");
    coverage_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setUpPendingList();
    layOut();

    proposalDelay_.setSingleShot(true);
    connect(&proposalDelay_, &QTimer::timeout, this, &SmsComposer::proposeSender);
    connect(&directory, &ContactDirectory::changed, &proposalDelay_, qOverload<>(&QTimer::start));
    connect(sender_, &QLineEdit::returnPressed, text_, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    connect(sender_, &QLineEdit::textChanged, this, &SmsComposer::showCount);
    connect(text_, &QPlainTextEdit::textChanged, this, &SmsComposer::showCount);
    connect(text_, &SmsTextEdit::entered, this, &SmsComposer::send);
    connect(delay_->findChild<QLineEdit*>(), &QLineEdit::returnPressed, this, &SmsComposer::send);
    connect(send_, &QPushButton::clicked, this, &SmsComposer::send);
    connect(&pending, &PendingMessages::changed, this, &SmsComposer::showPending);
    connect(&phone.network(), &Network::changed, this, &SmsComposer::showPending);
    showCount();
    showPending();
}

void SmsComposer::setUpPendingList() {
    delayed_->setObjectName("smsDelayed");
    delayed_->setAccessibleName(tr("Delayed messages"));
    delayed_->setColumnCount(3);
    delayed_->setHeaderHidden(true);
    delayed_->setRootIsDecorated(false);
    delayed_->setSelectionMode(QAbstractItemView::NoSelection);
    delayed_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    delayed_->header()->setStretchLastSection(false);
    delayed_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    delayed_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
}

void SmsComposer::layOut() {
    auto* from = new QLabel(tr("SMS from"), this);
    from->setBuddy(sender_);
    auto* head = new QHBoxLayout;
    head->addWidget(from);
    head->addWidget(sender_, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(count_, 1);
    foot->addWidget(delay_);
    foot->addWidget(send_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 3, 6, 4);
    layout->setSpacing(4);
    layout->addLayout(head);
    layout->addWidget(text_, 1);
    layout->addLayout(foot);
    layout->addWidget(delayed_);
    layout->addWidget(coverage_);
}

QSize SmsComposer::sizeHint() const {
    return {fontMetrics().height() * 24, QWidget::sizeHint().height()};
}

void SmsComposer::showEvent(QShowEvent* /*event*/) {
    proposeSender();
}

void SmsComposer::proposeSender() {
    if (sender_->text() != proposal_) {
        return;
    }
    // One of the numbers that Britain keeps for fiction.
    QString number = "+447700900123";
    for (const auto& [id, entry] : directory_.entries()) {
        if (id != directory_.own() && !entry.numbers.isEmpty()) {
            number = dialledForm(entry.numbers.front());
            break;
        }
    }
    sender_->setAddress(number);
    proposal_ = sender_->text();
}

void SmsComposer::compose(const QString& sender, const std::optional<QString>& text) {
    sender_->setAddress(sender);
    proposal_.clear();
    if (text) {
        text_->setPlainText(*text);
        text_->moveCursor(QTextCursor::End);
    }
    text_->setFocus();
}

void SmsComposer::showCount() {
    const QString text = text_->text();
    const int bits = bitsNeededFor(text);
    const CodedSms coded = codeSms(text, bits);
    const qsizetype length = text.toUcs4().size();
    const QString characters = tr("%Ln character(s)", nullptr, static_cast<int>(length));
    const QString parts = tr("%Ln part(s)", nullptr, coded.parts);
    const QString obstacle = sender_->address().isEmpty()      ? tr("A sender is needed")
                             : coded.parts > mostComposedParts ? tr("Over %1 parts").arg(mostComposedParts)
                                                               : QString();
    count_->setText(obstacle.isEmpty() ? tr("%1, %2").arg(characters, parts) : obstacle);
    count_->setToolTip((bits == 7 ? tr("The GSM alphabet, with room for %1 more in this part")
                                  : tr("Unicode, with room for %1 more in this part"))
                           .arg(coded.room));
    send_->setEnabled(obstacle.isEmpty() && !text.isEmpty());
}

void SmsComposer::send() {
    if (!send_->isEnabled()) {
        return;
    }
    delay_->interpretText();
    pending_.send({sender_->address(), text_->text()}, std::chrono::seconds(delay_->value()));
    text_->setFocus();
    // Not `clear`, so that undo brings the text back to be sent again.
    text_->selectAll();
    text_->textCursor().removeSelectedText();
    if (delay_->value() == 0) {
        Q_EMIT sent();
    }
}

void SmsComposer::showPending() {
    const auto& messages = pending_.delayed();
    const auto serialAt = [this](int row) { return delayed_->topLevelItem(row)->data(0, Qt::UserRole).toInt(); };
    for (int row = delayed_->topLevelItemCount() - 1; row >= 0; --row) {
        if (std::none_of(messages.begin(), messages.end(),
                         [&](const auto& one) { return one.serial == serialAt(row); })) {
            delete delayed_->topLevelItem(row);
        }
    }
    for (int row = 0; row < std::ssize(messages); ++row) {
        const PendingMessages::Delayed& message = messages[row];
        if (row == delayed_->topLevelItemCount() || serialAt(row) != message.serial) {
            insertDelayed(row, message);
        }
        delayed_->topLevelItem(row)->setText(0, countdownText(message.due - phone_.clock().now()));
    }
    delayed_->setVisible(!messages.empty());
    if (!messages.empty()) {
        const int rows = std::min(delayed_->topLevelItemCount(), 2);
        delayed_->setFixedHeight(rows * delayed_->sizeHintForRow(0) + 2 * delayed_->frameWidth());
    }

    const int waiting = pending_.awaitingCoverage();
    coverage_->setText(waiting == 0 ? tr("No coverage: a message will have to wait.")
                                    : tr("%Ln message(s) wait for coverage.", nullptr, waiting));
    coverage_->setVisible(!phone_.network().reception().hasCoverage);
}

void SmsComposer::insertDelayed(int row, const PendingMessages::Delayed& message) {
    const QString name = directory_.nameOf(message.sms.sender);
    auto* item = new QTreeWidgetItem;
    item->setData(0, Qt::UserRole, message.serial);
    item->setText(
        1, tr("%1: %2").arg(name.isEmpty() ? message.sms.sender : name, message.sms.text.left(200).simplified()));
    delayed_->insertTopLevelItem(row, item);
    auto* cancel = new QToolButton;
    cancel->setIcon(themedIcon("dismiss"));
    cancel->setIconSize({14, 14});
    cancel->setAutoRaise(true);
    cancel->setAccessibleName(tr("Cancel this message"));
    cancel->setToolTip(cancel->accessibleName());
    connect(cancel, &QToolButton::clicked, this, [this, serial = message.serial] { pending_.cancel(serial); });
    delayed_->setItemWidget(item, 2, cancel);
}

} // namespace mshell

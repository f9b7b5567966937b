#include "app/ide/panels/long_task.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>

namespace mshell {

/// QProgressDialog hides when it is cancelled, and would let clicks through before the work has been rolled back.
class LongTask::ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& text, Cancelling cancelling)
        : QDialog(parent), bar_(new QProgressBar(this)) {
        setObjectName("longTask");
        setWindowTitle(QCoreApplication::applicationName());
        setWindowModality(Qt::ApplicationModal);
        setMinimumWidth(360);
        auto* label = new QLabel(text, this);
        label->setTextFormat(Qt::PlainText);
        bar_->setAccessibleName(text);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(label);
        layout->addWidget(bar_);
        if (cancelling == Cancelling::Allowed) {
            auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
            connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
            layout->addWidget(buttons);
        }
    }

    void setDone(double done) { bar_->setValue(qRound(done * bar_->maximum())); }
    bool isCancelled() const { return isCancelled_; }
    void reject() override { isCancelled_ = true; }

private:
    QProgressBar* bar_;
    bool isCancelled_ = false;
};

LongTask::LongTask(QWidget* parent, QString text, Cancelling cancelling)
    : parent_(parent), text_(std::move(text)), cancelling_(cancelling) {
    sinceShown_.start();
}

LongTask::~LongTask() {
    QCoreApplication::instance()->removeEventFilter(this);
}

bool LongTask::advance(double done) {
    constexpr int patienceMilliseconds = 250;
    constexpr int frameMilliseconds = 30;
    if (sinceShown_.hasExpired(dialog_ ? frameMilliseconds : patienceMilliseconds)) {
        if (!dialog_) {
            dialog_ = std::make_unique<ProgressDialog>(parent_, text_, cancelling_);
            QCoreApplication::instance()->installEventFilter(this);
            dialog_->show();
        }
        dialog_->setDone(done);
        QCoreApplication::processEvents();
        sinceShown_.start();
    }
    return cancelling_ == Cancelling::Impossible || !dialog_ || !dialog_->isCancelled();
}

/// A timer whose event is withheld stays active, and fires again afterwards.
bool LongTask::eventFilter(QObject* watched, QEvent* event) {
    return event->type() == QEvent::Timer && !dialog_->isAncestorOf(qobject_cast<QWidget*>(watched));
}

} // namespace mshell

#pragma once

#include <QElapsedTimer>
#include <QObject>

#include <memory>

class QWidget;

namespace mshell {

/// Keeps the window painted during work that holds a transaction open. Once the work has taken long enough to wonder,
/// a modal dialog shows its progress. All timers wait meanwhile, so no script, route or delayed message can write into
/// that transaction.
class LongTask : public QObject {
    Q_OBJECT

public:
    enum class Cancelling { Allowed, Impossible };

    LongTask(QWidget* parent, QString text, Cancelling cancelling);
    ~LongTask() override;

    /// Takes how much is done, from 0 to 1. Returns false once the user has cancelled.
    bool advance(double done);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class ProgressDialog;

    QWidget* parent_;
    QString text_;
    Cancelling cancelling_;
    QElapsedTimer sinceShown_;
    std::unique_ptr<ProgressDialog> dialog_;
};

} // namespace mshell

#pragma once

#include "app/ide/debugger/inspection.h"
#include "app/ide/look/theme.h"

#include <QDockWidget>

class QLineEdit;
class QPlainTextEdit;

namespace mshell {

/// A prompt that runs statements and expressions in the chosen frame, under a transcript that also takes the messages
/// of breakpoints.
class DebugConsoleDock : public QDockWidget {
    Q_OBJECT

public:
    DebugConsoleDock(Inspection& inspection, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enter();
    void log(const QString& message);
    void flushLog();
    void append(const QString& text, std::optional<Tone> tone = {});
    void showHint();

    Inspection& inspection_;
    QPlainTextEdit* transcript_;
    QLineEdit* prompt_;
    QStringList history_;
    qsizetype historyIndex_ = 0;
    /// Gathered, since a loop may log far faster than a view can follow.
    QStringList unshown_;
    QTimer flushing_;
};

} // namespace mshell

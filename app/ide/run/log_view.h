#pragma once

#include "app/ide/look/theme.h"

#include <QDir>
#include <QPlainTextEdit>
#include <QTimer>

#include <deque>
#include <optional>

namespace mshell {

/// Read-only text that grows at its end, in which each `FILE.m:LINE` can be clicked. It keeps the latest lines only, so
/// that neither memory nor the time to add more depends on how much has come.
class LogView : public QPlainTextEdit {
    Q_OBJECT

public:
    static constexpr int mostLines = 5000;
    /// A longer line is broken.
    static constexpr qsizetype longestLine = 1000;

    struct Link {
        QString path;
        int line = 1;
        int column = 1;
    };

    explicit LogView(QWidget* parent = nullptr);

    /// Names count from here, and the IDE's own lines leave it out.
    void setFolder(const QString& folder) { folder_ = folder; }
    /// It shows a moment later.
    void print(QStringView text);
    /// Whole lines from the IDE itself.
    void remark(const QString& text, Tone tone);
    void erase();
    /// The first place that `text` names.
    std::optional<Link> firstLinkIn(const QString& text) const;

Q_SIGNALS:
    void linkChosen(const mshell::LogView::Link& link);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Painter;
    struct Line {
        QString text;
        std::optional<Tone> tone;
    };

    void add(QStringView text, std::optional<Tone> tone);
    void flush();
    Link linkOf(const QRegularExpressionMatch& match) const;
    std::optional<Link> linkAt(QPoint position) const;

    QString folder_;
    /// What is not shown yet. The first continues the last line that is.
    std::deque<Line> pending_{1};
    bool hasDroppedLines_ = false;
    /// Whether what shows is only the end of `pending_`, to be replaced.
    bool showsGlimpse_ = false;
    qsizetype column_ = 0;
    QTimer flushTimer_;
    Painter* painter_;
};

} // namespace mshell

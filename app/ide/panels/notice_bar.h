#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace mshell {

/// A line of plain text in a panel that tells how something went, until it is closed. It is hidden at first.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Success, Trouble };

    explicit NoticeBar(QWidget* parent = nullptr);

    /// With `details`, a button shows them in a window.
    void tell(Kind kind, const QString& text, const QString& details = {});
    /// Empty while it is hidden.
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showDetails();

    Kind kind_ = Kind::Success;
    QString details_;
    QLabel* label_;
    QToolButton* detailsButton_;
};

} // namespace mshell

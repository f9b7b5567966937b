#pragma once

#include <QLabel>

namespace mshell {

/// A line of plain text that tells how a search went, in the colour of errors if it failed.
class OutcomeLabel : public QLabel {
public:
    explicit OutcomeLabel(QWidget* parent);

    void tell(const QString& text) { say(text, false); }
    void complain(const QString& text) { say(text, true); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void say(const QString& text, bool isError);

    bool isError_ = false;
};

} // namespace mshell

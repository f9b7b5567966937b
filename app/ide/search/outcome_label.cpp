#include "app/ide/search/outcome_label.h"

#include "app/ide/look/theme.h"

#include <QPainter>
#include <QTextDocument>

namespace mshell {

OutcomeLabel::OutcomeLabel(QWidget* parent) : QLabel(parent) {
    setObjectName("outcome");
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setMinimumWidth(90);
}

void OutcomeLabel::say(const QString& text, bool isError) {
    isError_ = isError;
    setText(text);
    setToolTip(text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
    update();
}

void OutcomeLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colorOf(isError_ ? Tone::Error : Tone::Muted, palette()));
    painter.drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

} // namespace mshell

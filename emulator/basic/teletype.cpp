#include "emulator/basic/teletype.h"

#include "emulator/screen/canvas.h"

#include <QScopedValueRollback>
#include <QStringTokenizer>

#include <deque>

namespace mshell::basic {
namespace {

constexpr qsizetype mostPending = 1 << 20;
constexpr Rgb paper = 0xffffff;

} // namespace

void Teletype::printLine(QStringView text) {
    pending_ += text;
    pending_ += u'\n';
    if (pending_.size() > mostPending) {
        flush();
    }
}

void Teletype::home() {
    pending_.clear();
    row_ = 0;
}

void Teletype::flush() {
    if (pending_.isEmpty()) {
        return;
    }
    const QString lines = std::exchange(pending_, {}).remove(u'\r');
    const QSize size = canvas_.size().toSize();
    const QSize cell = canvas_.textSize("W").toSize().expandedTo({1, 1});
    const int columns = std::max(size.width() / cell.width(), 1);
    const int rowCount = std::max(size.height() / cell.height(), 1);

    std::deque<QStringView> rows;
    for (QStringView line : qTokenize(QStringView(lines).chopped(1), u'\n')) {
        do {
            rows.push_back(line.left(columns));
            line = line.mid(columns);
            ++row_;
            if (std::ssize(rows) > rowCount) {
                rows.pop_front();
            }
        } while (!line.isEmpty());
    }
    if (row_ > rowCount) {
        const int rise = std::min(row_ - rowCount, rowCount + 1) * cell.height();
        canvas_.putImage({0, 0}, canvas_.image(QPointF(0, rise), size));
        row_ = rowCount;
    }
    row_ -= static_cast<int>(rows.size());
    const QScopedValueRollback<std::optional<Rgb>> pen(canvas_.style().pen, Rgb{0});
    for (const QStringView row : rows) {
        drawRow(row.toString(), cell);
        ++row_;
    }
}

void Teletype::drawRow(const QString& text, QSize cell) {
    const QRectF cells(0, row_ * cell.height(), text.size() * cell.width(), cell.height());
    canvas_.fill(cells, paper);
    const QPointF baseline(0, cells.top() + canvas_.textAscent());
    if (canvas_.textSize(text).width() == cells.width()) {
        canvas_.drawText(baseline, text);
        return;
    }
    for (int column = 0; column < text.size(); ++column) {
        const int length = text[column].isHighSurrogate() ? 2 : 1;
        canvas_.drawText(baseline + QPointF(column * cell.width(), 0), text.mid(column, length));
        column += length - 1;
    }
}

} // namespace mshell::basic

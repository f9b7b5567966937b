#include "emulator/screen/console_layout.h"

#include "emulator/screen/console.h"

#include <QFontMetrics>

#include <algorithm>

namespace mshell {
namespace {

constexpr QMargins margins(2, 1, 4, 0);
/// Output with no line ends is wrapped in pieces of this length.
constexpr qsizetype maxParagraph = 4096;

qsizetype paragraphStart(QStringView text) {
    const qsizetype start = text.lastIndexOf('\n') + 1;
    return start + std::max<qsizetype>(0, text.size() - start - 1) / maxParagraph * maxParagraph;
}

} // namespace

ConsoleLayout::ConsoleLayout(const Console& console, const ConsoleStyle& style, const QRect& area)
    : viewport(area.marginsRemoved(margins)) {
    const QFont font = toQFont(style.font);
    const int lineHeight = QFontMetrics(font).height();
    linesPerPage = std::max(1, viewport.height() / lineHeight);
    viewport.setHeight(std::min(viewport.height(), linesPerPage * lineHeight));

    // From the end backwards, until the page is full. The line being typed continues the last paragraph.
    QStringView rest = console.text();
    const qsizetype promptLength = rest.size() - paragraphStart(rest);
    QString typed = console.editor().text();
    int lines = 0;
    bool hasMore = true;
    while (hasMore && lines - linesPerPage < console.scrollBack()) {
        const qsizetype start = paragraphStart(rest);
        paragraphs.push_back(
            {WrappedText(rest.sliced(start).toString() + std::exchange(typed, {}), font, viewport.width())});
        lines += paragraphs.back().text.lineCount();
        hasMore = start > 0;
        rest = rest.first(hasMore && rest[start - 1] == '\n' ? start - 1 : start);
    }

    const int hiddenLines = std::max(0, lines - linesPerPage);
    scrollBack = std::clamp(console.scrollBack(), 0, hiddenLines);
    int y = viewport.top() + (lines - hiddenLines + scrollBack) * lineHeight;
    for (Paragraph& paragraph : paragraphs) {
        y -= paragraph.text.height();
        paragraph.topLeft = {viewport.left(), y};
    }
    const Paragraph& last = paragraphs.front();
    cursor = last.text.cursorRect(static_cast<int>(promptLength) + console.editor().cursor()).translated(last.topLeft);
    std::erase_if(paragraphs, [&](const Paragraph& paragraph) { return paragraph.topLeft.y() > viewport.bottom(); });

    if (hasMore || hiddenLines > 0) {
        const double linesAbove = static_cast<double>(hasMore ? rest.count('\n') + 1 : 0) + hiddenLines - scrollBack;
        scrollFraction = linesAbove / (linesAbove + scrollBack);
    }
}

} // namespace mshell

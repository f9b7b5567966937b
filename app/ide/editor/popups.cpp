#include "app/ide/editor/popups.h"

#include "app/ide/editor/editor.h"
#include "app/ide/editor/editor_look.h"
#include "app/ide/editor/symbol_text.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QScreen>

namespace mshell {
namespace {

constexpr int popupPadding = 6;

} // namespace

EditorPopup::EditorPopup(QWidget* parent) : QFrame(parent, Qt::ToolTip) {
    setAttribute(Qt::WA_ShowWithoutActivating);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(1, 1, 1, 1);
    column->setSpacing(0);
    column->setSizeConstraint(QLayout::SetFixedSize);
}

QLabel* EditorPopup::addLabel() {
    auto* label = new QLabel(this);
    label->setTextFormat(Qt::RichText);
    label->setMargin(popupPadding);
    layout()->addWidget(label);
    return label;
}

void EditorPopup::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().window());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void EditorPopup::showAt(const Editor& editor, std::uint32_t offset, Side side, int shift) {
    layout()->activate();
    const QRect text = editor.rectOf({offset, offset}).translated(editor.viewport()->mapToGlobal(QPoint()));
    const QRect room = editor.screen()->availableGeometry();
    const int above = text.top() - height() - 1;
    const int below = text.bottom() + 2;
    const bool goesAbove = side == Side::Above ? above >= room.top() : below + height() > room.bottom();
    move(std::max(std::min(text.left() - shift, room.right() - width()), room.left()), goesAbove ? above : below);
    show();
}

CallTipPopup::CallTipPopup(QWidget* parent) : EditorPopup(parent), label_(addLabel()) {
    setObjectName("callTip");
}

void CallTipPopup::present(const Editor& editor, const CallTip& tip) {
    constexpr int widest = 620;
    label_->setText(SymbolText::description(tip.function, tip.argument));
    label_->setWordWrap(false);
    label_->setMinimumWidth(0);
    if (label_->sizeHint().width() > widest) {
        label_->setWordWrap(true);
        label_->setMinimumWidth(widest);
    }
    // In a call of several lines, it must not cover the line that is being typed, nor lie far from it.
    const std::uint32_t lineStart = editor.lineSpan(editor.lineAt(editor.cursorOffset())).begin;
    showAt(editor, std::max(tip.begin, lineStart), Side::Above, popupPadding);
}

CompletionPopup::CompletionPopup(QWidget* parent) : EditorPopup(parent), list_(new QListWidget(this)) {
    constexpr int listWidth = 440;
    setObjectName("completions");
    layout()->addWidget(list_);
    help_ = addLabel();
    help_->setWordWrap(true);
    help_->setFixedWidth(listWidth);
    QFont font = codeFont();
    font.setPointSize(font.pointSize() - 1);
    list_->setFont(font);
    list_->setAccessibleName(QCoreApplication::translate("mshell::Editor", "Completions"));
    list_->setFixedWidth(listWidth);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setUniformItemSizes(true);
    list_->setIconSize({16, 16});
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::currentRowChanged, this, &CompletionPopup::showHelp);
    connect(list_, &QListWidget::clicked, this, &CompletionPopup::clicked);
}

void CompletionPopup::present(const Editor& editor, std::uint32_t offset, std::vector<CodeSymbol> symbols) {
    constexpr int mostRowsShown = 9;
    constexpr int iconColumn = 26;
    list_->clear();
    symbols_ = std::move(symbols);
    for (const CodeSymbol& symbol : symbols_) {
        new QListWidgetItem(SymbolText::icon(symbol), QString::fromStdString(symbol.name) + SymbolText::suffix(symbol),
                            list_);
    }
    list_->setFixedHeight(list_->sizeHintForRow(0) * std::min(list_->count(), mostRowsShown));
    list_->setCurrentRow(0);
    showAt(editor, offset, Side::Below, iconColumn);
}

void CompletionPopup::step(int rows) {
    const int count = list_->count();
    const int row = list_->currentRow() + rows;
    list_->setCurrentRow(std::abs(rows) == 1 ? (row + count) % count : std::clamp(row, 0, count - 1));
}

const CodeSymbol& CompletionPopup::current() const {
    return symbols_.at(list_->currentRow());
}

void CompletionPopup::showHelp() {
    if (list_->currentRow() < 0) {
        return;
    }
    const CodeSymbol& symbol = current();
    const QString text = SymbolText::explanation(symbol);
    const bool rowSaysAll = symbol.forms.size() <= 1 && symbol.kind != CodeSymbol::Kind::Keyword;
    help_->setText(rowSaysAll ? text : SymbolText::description(symbol));
    help_->setHidden(text.isEmpty());
    help_->setMinimumHeight(0);
    help_->setFixedHeight(std::max(help_->heightForWidth(help_->width()), 0));
}

} // namespace mshell

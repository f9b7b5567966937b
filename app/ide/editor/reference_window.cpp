#include "app/ide/editor/reference_window.h"

#include "app/ide/editor/symbol_text.h"
#include "app/ide/look/theme.h"
#include "emulator/phone/permissions.h"
#include "emulator/phone/script_language.h"
#include "emulator/screen/theme_painter.h"

#include <QEvent>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

namespace mshell {
namespace {

bool hasAllWords(const CodeSymbol& member, const QStringList& words) {
    const QString text =
        SymbolText::fullName(member) + SymbolText::suffix(member) +
        QString::fromStdString(" " + member.help + " " + permissionNames(member.needs.always | member.needs.sometimes));
    return std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace

ReferenceWindow::ReferenceWindow(const Language& language, QWidget* parent)
    : QDialog(parent), pages_(language.library()), search_(new QLineEdit(this)), modules_(new QListWidget(this)),
      text_(new QTextBrowser(this)) {
    setObjectName("reference");
    setWindowTitle(tr("Library Reference of %1").arg(language.script().title()));
    resize(760, 560);
    search_->setPlaceholderText(tr("Search names, descriptions and permissions"));
    search_->setAccessibleName(tr("Search"));
    search_->setClearButtonEnabled(true);
    modules_->setAccessibleName(tr("Modules"));
    modules_->setFixedWidth(130);
    text_->setAccessibleName(windowTitle());
    text_->document()->setDocumentMargin(12);
    for (const Language::LibraryPage& page : pages_) {
        new QListWidgetItem(SymbolText::icon(page.module), titleOf(page), modules_);
    }
    modules_->setCurrentRow(0);

    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0, 1, 2);
    grid->addWidget(modules_, 1, 0);
    grid->addWidget(text_, 1, 1);

    connect(search_, &QLineEdit::textChanged, this, &ReferenceWindow::render);
    const auto turnPage = [this] {
        marked_.clear();
        search_->clear();
        render();
    };
    connect(modules_, &QListWidget::currentRowChanged, this, turnPage);
    connect(modules_, &QListWidget::clicked, this, turnPage);
    render();
}

QString ReferenceWindow::titleOf(const Language::LibraryPage& page) const {
    return page.module.name.empty() ? tr("Builtins") : QString::fromStdString(page.module.name);
}

void ReferenceWindow::turnTo(const CodeSymbol& symbol) {
    auto page = std::ranges::find_if(
        pages_, [&](const Language::LibraryPage& candidate) { return candidate.module.name == symbol.module; });
    // A language with no modules has a page for each topic.
    if (page == pages_.end()) {
        page = std::ranges::find_if(pages_, [&](const Language::LibraryPage& candidate) {
            return std::ranges::count(candidate.members, symbol.name, &CodeSymbol::name) > 0;
        });
    }
    modules_->setCurrentRow(page != pages_.end() ? static_cast<int>(page - pages_.begin()) : 0);
    marked_ = symbol.kind == CodeSymbol::Kind::Module ? QString() : SymbolText::fullName(symbol);
    search({});
    text_->scrollToAnchor(marked_);
}

void ReferenceWindow::search(const QString& words) {
    search_->setText(words);
    search_->selectAll();
    search_->setFocus();
    render();
}

void ReferenceWindow::changeEvent(QEvent* event) {
    QDialog::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        render();
    }
}

QString ReferenceWindow::entryOf(const CodeSymbol& member) const {
    const QString name = SymbolText::fullName(member);
    const QColor paper = palette().color(QPalette::Base);
    const QColor ground = name == marked_ ? mixed(paper, colorOf(Tone::Accent, palette()), 0.14) : paper;
    return QString("<tr><td bgcolor='%1'><a name='%2'></a>%3<div style='margin-left:18px; "
                   "margin-top:2px'>%4</div></td></tr>")
        .arg(ground.name(), name, SymbolText::heading(member), SymbolText::explanation(member));
}

void ReferenceWindow::render() {
    const QStringList words = search_->text().split(u' ', Qt::SkipEmptyParts);
    QString html;
    for (int row = 0; const Language::LibraryPage& page : pages_) {
        const bool isCurrent = row++ == modules_->currentRow();
        QString entries;
        for (const CodeSymbol& member : page.members) {
            entries += (words.isEmpty() ? isCurrent : hasAllWords(member, words)) ? entryOf(member) : QString();
        }
        if (!entries.isEmpty()) {
            html += QString("<h2>%1</h2><p>%2</p><table width='100%' cellspacing='0' cellpadding='6'>%3</table>")
                        .arg(titleOf(page), SymbolText::prose(page.module.help), entries);
        }
    }
    const QString nothing = tr("Nothing in the library matches “%1”.").arg(search_->text()).toHtmlEscaped();
    text_->setHtml(html.isEmpty() ? SymbolText::muted(nothing) : html);
}

} // namespace mshell

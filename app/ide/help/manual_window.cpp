#include "app/ide/help/manual_window.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace mshell {
namespace {

constexpr int widestPicture = 820;

/// As GitHub makes it, for which the links are written.
QString anchorOf(const QTextBlock& heading) {
    return heading.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(u' ', u'-');
}

void dressHeading(const QTextBlock& heading) {
    QTextCursor cursor(heading);
    QTextBlockFormat spacing;
    spacing.setTopMargin(18);
    spacing.setBottomMargin(6);
    cursor.mergeBlockFormat(spacing);
    QTextCharFormat target;
    target.setAnchor(true);
    target.setAnchorNames({anchorOf(heading)});
    cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(target);
}

void dressCode(const QTextBlock& line, const QPalette& palette) {
    const auto kindOf = [](const QTextBlock& block) {
        return block.blockFormat().property(QTextFormat::BlockCodeLanguage);
    };
    QTextBlockFormat format;
    format.setBackground(palette.alternateBase());
    format.setTopMargin(kindOf(line) == kindOf(line.previous()) ? 0 : 8);
    QTextCursor(line).mergeBlockFormat(format);
}

/// Qt's own scaling of pictures is too rough for the text in them.
class ManualBrowser : public QTextBrowser {
public:
    using QTextBrowser::QTextBrowser;

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        const QImage picture = QImage::fromData(QTextBrowser::loadResource(type, name).toByteArray());
        return picture.scaledToWidth(std::min(picture.width(), widestPicture), Qt::SmoothTransformation);
    }
};

void dressTable(QTextTable& table, const QPalette& palette) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setCellSpacing(0);
    format.setBorderBrush(palette.mid());
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    table.setFormat(format);
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent), text_(new ManualBrowser(this)) {
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    resize(widestPicture + 100, 720);
    text_->setAccessibleName(windowTitle());
    text_->setOpenLinks(false);
    connect(text_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(text_, &QTextBrowser::sourceChanged, this, &ManualWindow::dressPage);

    auto* back = new QPushButton(tr("&Back"), this);
    back->setEnabled(false);
    connect(back, &QPushButton::clicked, text_, &QTextBrowser::backward);
    connect(text_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    auto* contents = new QPushButton(tr("&Contents"), this);
    connect(contents, &QPushButton::clicked, this, [this] { showPage("README.md#manual"); });
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(buttons);
    column->addWidget(text_);
}

void ManualWindow::showPage(const QString& page) {
    show();
    raise();
    activateWindow();
    text_->setFocus();
    follow(QUrl("qrc:/manual/" + page));
}

void ManualWindow::follow(const QUrl& link) {
    // Some links lead to source files, which are not here.
    if (const QUrl target = text_->source().resolved(link); QFileInfo(u':' + target.path()).isFile()) {
        text_->setSource(target, QTextDocument::MarkdownResource);
        // The anchors did not exist while the page was loading.
        text_->scrollToAnchor(target.fragment());
    }
}

void ManualWindow::dressPage() {
    QTextDocument& document = *text_->document();
    QTextCursor batch(&document);
    batch.beginEditBlock();
    document.setDocumentMargin(16);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) {
            dressHeading(block);
        } else if (block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage)) {
            dressCode(block, palette());
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            dressTable(*table, palette());
        }
    }
    batch.endEditBlock();
}

} // namespace mshell

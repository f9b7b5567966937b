#include "app/ide/project/format_status.h"

#include "app/ide/editor/language.h"
#include "app/ide/message_box.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/line_ends.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace mshell {
namespace {

constexpr int typingPauseMs = 300;

QString labelOf(TextFormat format) {
    const bool isPlain = format.encoding == Encoding::Utf8 || format.encoding == Encoding::Windows1252 ||
                         format.encoding == Encoding::Latin1Cyrillic;
    if (format.hasByteOrderMark != isPlain) {
        return nameOf(format.encoding);
    }
    return (isPlain ? FormatStatus::tr("%1 with BOM") : FormatStatus::tr("%1 without BOM"))
        .arg(nameOf(format.encoding));
}

QString labelOf(QsciScintilla::EolMode mode) {
    return mode == QsciScintilla::EolUnix ? "LF" : mode == QsciScintilla::EolWindows ? "CR LF" : "CR";
}

} // namespace

FormatStatus::FormatStatus(EditorTabs& tabs, QWidget* parent)
    : QWidget(parent), tabs_(tabs), encodingMenu_(new QMenu(tr("Encodin&g"), this)),
      lineEndMenu_(new QMenu(tr("L&ine Ends"), this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    encoding_ = addButton("encoding", tr("The file's encoding"), encodingMenu_);
    lineEnds_ = addButton("lineEnds", tr("The file's line ends"), lineEndMenu_);
    addEncodingActions();
    addLineEndActions();

    typingTimer_.setSingleShot(true);
    typingTimer_.setInterval(typingPauseMs);
    const auto follow = [this](Editor& editor) {
        connect(&editor, &Editor::textChanged, &typingTimer_, qOverload<>(&QTimer::start));
    };
    follow(tabs.current());
    connect(&tabs, &EditorTabs::opened, this, follow);
    connect(&typingTimer_, &QTimer::timeout, this, &FormatStatus::showFormat);
    connect(&tabs, &EditorTabs::stateChanged, this, &FormatStatus::showFormat);
    showFormat();
}

QToolButton* FormatStatus::addButton(const QString& name, const QString& purpose, QMenu* menu) {
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setAccessibleName(purpose);
    button->setToolTip(purpose);
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, menu, [button, menu] {
        const QSize size = menu->sizeHint();
        menu->popup(button->mapToGlobal(QPoint(button->width() - size.width(), -size.height())));
    });
    layout()->addWidget(button);
    return button;
}

void FormatStatus::addEncodingActions() {
    const auto isOffered = [this](Encoding encoding) {
        return languageOrUsual(tabs_.current().sourcePath()).reads(encoding) && !tabs_.current().file().isTokenised;
    };
    for (const TextFormat format : {TextFormat{Encoding::Utf8, false},
                                    {Encoding::Utf8, true},
                                    {Encoding::Utf16Le, true},
                                    {Encoding::Utf16Be, true},
                                    {Encoding::Windows1252, false},
                                    {Encoding::Latin1Cyrillic, false}}) {
        QAction* action = encodingMenu_->addAction(tr("Save as %1").arg(labelOf(format)), this,
                                                   [this, format] { tabs_.saveInFormat(tabs_.current(), format); });
        action->setCheckable(true);
        connect(encodingMenu_, &QMenu::aboutToShow, action, [this, action, format, isOffered] {
            action->setVisible(isOffered(format.encoding));
            action->setChecked(tabs_.current().file().format == format);
        });
    }
    encodingMenu_->addSeparator();
    for (const Encoding encoding :
         {Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Windows1252, Encoding::Latin1Cyrillic}) {
        QAction* action = encodingMenu_->addAction(tr("Read Again as %1").arg(nameOf(encoding)), this,
                                                   [this, encoding] { reopenAs(encoding); });
        connect(encodingMenu_, &QMenu::aboutToShow, action, [this, action, encoding, isOffered] {
            action->setVisible(isOffered(encoding));
            action->setEnabled(!tabs_.current().file().path.isEmpty());
        });
    }
}

void FormatStatus::addLineEndActions() {
    for (const auto& [mode, title] : {std::pair{QsciScintilla::EolUnix, tr("LF (Linux, macOS)")},
                                      {QsciScintilla::EolWindows, tr("CR LF (Windows, Symbian)")},
                                      {QsciScintilla::EolMac, tr("CR (classic Mac OS)")}}) {
        QAction* action = lineEndMenu_->addAction(title, this, [this, mode = mode] {
            tabs_.current().setEolMode(mode);
            tabs_.current().replaceText(withLineEnds(tabs_.current().view(), mode));
            showFormat();
        });
        action->setCheckable(true);
        connect(lineEndMenu_, &QMenu::aboutToShow, action,
                [this, action, mode = mode] { action->setChecked(lineEnds_->text() == labelOf(mode)); });
    }
}

void FormatStatus::reopenAs(Encoding encoding) {
    Editor& editor = tabs_.current();
    if (!editor.isModified() ||
        showMessage(this, QMessageBox::Question,
                    tr("Reading %1 again gives up your changes to it.").arg(editor.displayName()),
                    QMessageBox::Discard | QMessageBox::Cancel) == QMessageBox::Discard) {
        tabs_.reload(editor, encoding);
    }
}

void FormatStatus::showFormat() {
    Editor& editor = tabs_.current();
    const LineEnds ends = LineEnds::of(editor.view());
    // Undoing a conversion brings back the line ends, but not the kind that new lines get.
    if (ends.first && !ends.areMixed) {
        editor.setEolMode(*ends.first);
    }
    encoding_->setText(editor.file().isTokenised ? tr("Tokenised") : labelOf(editor.file().format));
    lineEnds_->setText(ends.areMixed ? tr("Mixed line ends") : labelOf(editor.eolMode()));
}

} // namespace mshell

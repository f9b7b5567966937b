#include "app/ide/editor/version_button.h"

#include "app/export/report.h"
#include "app/ide/editor/analyst.h"
#include "app/ide/editor/symbol_text.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

#include <QActionGroup>
#include <QMenu>

namespace mshell {
namespace {

QString fileAndLineOf(const Location& location) {
    return QFileInfo(QString::fromStdString(location.text())).fileName();
}

QString nameOfVersion(double version) {
    return QString::fromStdString(m::versionName(version));
}

} // namespace

VersionButton::VersionButton(const Workbench& bench, Analyst& analyst)
    : QToolButton(&bench.frame), bench_(bench), analyst_(analyst),
      goToCause_(new QAction(tr("&Go to the Line That Needs It"), this)) {
    setObjectName("version");
    setAutoRaise(true);
    setFocusPolicy(Qt::NoFocus);
    // It comes and goes, and must not change the height of the status bar, which would move the editor.
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    setPopupMode(MenuButtonPopup);
    setMenu(bench.frame.menu(Frame::Menu::Phone).addMenu(tr("&Version of m")));
    addTargets(*menu());
    menu()->addSeparator();
    menu()->addAction(goToCause_);
    connect(goToCause_, &QAction::triggered, this, [this] { Q_EMIT locationChosen(Location(needed_.location)); });
    connect(this, &QToolButton::clicked, this,
            [this] { goToCause_->isEnabled() ? goToCause_->trigger() : showMenu(); });
    connect(&analyst, &Analyst::checked, this, &VersionButton::showVersion);
    connect(&bench.tabs, &EditorTabs::currentChanged, this, &VersionButton::showVersion);
    hide();
}

void VersionButton::addTargets(QMenu& menu) {
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& text, m::Target target) {
        QAction* action = menu.addAction(text, this, [this, target] {
            bench_.controller.setTarget(target);
            analyst_.reconsiderAll();
        });
        action->setCheckable(true);
        action->setChecked(bench_.controller.target() == target);
        group->addAction(action);
    };
    add(tr("The &Oldest That a Script Needs"), std::nullopt);
    for (const double version : m::versions) {
        add(nameOfVersion(version), version);
    }
}

void VersionButton::showVersion() {
    const Editor& editor = bench_.tabs.current();
    needed_ = analyst_.versionNeededBy(editor);
    const Location& cause = needed_.location;
    setVisible(needed_.number > 0);
    goToCause_->setEnabled(cause.source != nullptr);

    QString text = nameOfVersion(needed_.number);
    if (cause.source && cause.source->path() == editor.sourcePath().toStdString()) {
        text = tr("%1 for line %2").arg(text, QString::number(cause.position().line));
    } else if (cause.source) {
        text = tr("%1 for %2").arg(text, fileAndLineOf(cause));
    }
    if (const m::Target target = bench_.controller.target(); target && *target != needed_.number) {
        text = tr("%1, target %2").arg(text, nameOfVersion(*target));
    }
    setText(text.replace(u'&', "&&"));
    setToolTip("<div style='white-space:pre'>" +
               SymbolText::prose(tr("It needs %1.").arg(describe(needed_, fileAndLineOf)).toStdString()) + "</div>");
}

} // namespace mshell

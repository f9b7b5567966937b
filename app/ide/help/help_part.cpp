#include "app/ide/help/help_part.h"

#include "app/ide/help/manual_window.h"

#include <QMenu>

namespace mshell {

HelpPart::HelpPart(const Workbench& bench) : bench_(bench) {
    QMenu& menu = bench.frame.menu(Frame::Menu::Help);
    menu.addAction(tr("&First Steps"), this, [this] { showPage("docs/tour.md"); });
    menu.addAction(tr("&Manual"), this, [this] { showPage("README.md#manual"); });
}

void HelpPart::showPage(const QString& page) {
    if (window_ == nullptr) {
        window_ = new ManualWindow(&bench_.frame);
    }
    window_->showPage(page);
}

} // namespace mshell

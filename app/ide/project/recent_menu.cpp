#include "app/ide/project/recent_menu.h"

#include "app/ide/look/icons.h"

namespace mshell {
namespace {

constexpr int maxRecent = 10;
constexpr auto recentFilesKey = "recent/files";
constexpr auto recentFoldersKey = "recent/folders";

} // namespace

RecentMenu::RecentMenu(Settings& settings, QWidget* parent) : QMenu(tr("Open &Recent"), parent), settings_(settings) {
    setObjectName("recentMenu");
    connect(this, &QMenu::aboutToShow, this, &RecentMenu::fill);
}

void RecentMenu::remember(const QString& path) {
    if (path.isEmpty()) {
        return;
    }
    const char* key = QFileInfo(path).isDir() ? recentFoldersKey : recentFilesKey;
    QStringList paths = settings_.value(key).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings_.setValue(key, paths.mid(0, maxRecent));
}

void RecentMenu::fill() {
    clear();
    for (const auto& [key, icon] : {std::pair{recentFilesKey, "file"}, {recentFoldersKey, "folder"}}) {
        for (const QString& path : settings_.value(key).toStringList()) {
            if (QFileInfo::exists(path)) {
                const QString home = QDir::homePath() + u'/';
                QString label = path.startsWith(home) ? "~/" + path.mid(home.size()) : path;
                addAction(themedIcon(icon), label.replace("&", "&&"), this, [this, path] { Q_EMIT chosen(path); });
            }
        }
        addSeparator();
    }
    const bool hasEntries = !isEmpty() && !std::ranges::all_of(actions(), &QAction::isSeparator);
    addAction(tr("&Clear the List"), this, [this] {
        settings_.setValue(recentFilesKey, QStringList());
        settings_.setValue(recentFoldersKey, QStringList());
    })->setEnabled(hasEntries);
}

} // namespace mshell

#include "tests/fuzz/target.h"

#include <QDirIterator>

namespace mshell::fuzz {

std::vector<std::string> Target::samples() const {
    QStringList paths;
    for (const QString& pattern : patterns + QStringList{"tests/fuzz/samples/" + name + "/*"}) {
        const QFileInfo place(QDir(MSHELL_SOURCE_DIR), pattern);
        for (QDirIterator files(place.path(), {place.fileName()}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            paths << files.next();
        }
    }
    paths.sort();
    std::vector<std::string> contents;
    for (const QString& path : paths) {
        if (QFile file(path); file.open(QIODevice::ReadOnly)) {
            contents.push_back(file.readAll().toStdString());
        }
    }
    return contents;
}

std::vector<Target> allTargets() {
    std::vector<Target> all;
    for (const auto part : {mTargets, basicTargets, valueTargets, importTargets, phoneTargets}) {
        std::ranges::move(part(), std::back_inserter(all));
    }
    return all;
}

} // namespace mshell::fuzz

#include "app/ide/project/examples.h"

#include "app/ide/project/text_file.h"
#include "emulator/phone/script_language.h"
#include "emulator/phone/script_loader.h"

#include <QHash>

namespace mshell {
namespace {

QDir originals() {
    return {":/examples"};
}

} // namespace

QStringList Examples::scripts() {
    QStringList names = originals().entryList(QDir::Files);
    names.removeIf([](const QString& name) { return !isScriptName(name) || ScriptLoader::isScenario(name); });
    return names;
}

QString Examples::descriptionOf(const QString& fileName) {
    const QHash<QString, QString> descriptions{
        {"address_book.m", tr("A small editor for the phone's contacts")},
        {"cell_log.m", tr("Logs each cell that the phone passes through")},
        {"four.m", tr("Four in a row, built from classes")},
        {"hedgehog.lis", tr("A game with sprites in Mobile BASIC")},
        {"plot.m", tr("Plots a function")},
        {"primes.m", tr("Finds the primes below 100 with a sieve")},
        {"snake.m", tr("The game Snake")},
        {"tracker.m", tr("Reports a balloon's position by SMS")},
        {"watchdog.m", tr("Keeps the tracker alive")},
        {"where.m", tr("Answers an SMS with the phone's cell")},
    };
    return descriptions.value(fileName);
}

void Examples::install() {
    if (!QDir().mkpath(folder())) {
        throw UserError(tr("cannot make the folder %1").arg(folder()));
    }
    for (const QFileInfo& original : originals().entryInfoList(QDir::Files)) {
        const std::string bytes = ScriptLoader::read(original.filePath()).bytes;
        const QString key = "examples/" + original.fileName();
        const TextFile copy{
            QDir(folder()).filePath(original.fileName()), {}, settings_.value(key).toString().toLatin1()};
        const DiskState state = copy.diskState();
        if (state == DiskState::Deleted || (state == DiskState::Same && copy.digest != digestOf(bytes))) {
            // Not forced to the disk one by one, which would slow the first start.
            QFile file(copy.path);
            if (!file.open(QFile::WriteOnly) || file.write(QByteArray::fromStdString(bytes)) < 0 || !file.flush()) {
                const QString cause = file.errorString();
                file.remove();
                throw UserError(tr("cannot save %1: %2").arg(copy.path, cause));
            }
            settings_.setValue(key, QString::fromLatin1(digestOf(bytes)));
        }
    }
}

QString Examples::originalOf(const QString& path) const {
    const QFileInfo file(path);
    const bool isCopy = !path.isEmpty() && file.dir() == QDir(folder()) && originals().exists(file.fileName());
    return isCopy ? originals().filePath(file.fileName()) : QString();
}

} // namespace mshell
